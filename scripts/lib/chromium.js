import { installWithApt, isExecutable, placesOnPath } from './programs.js';
import { fail, succeeds } from './workspace.js';

/** These keep Chromium off the network, apart from the pages that it is sent to. */
export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome'];
const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** @returns {Promise<string | undefined>} */
export async function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen)
    return isExecutable(chosen) ? chosen : fail(`CHROME_PATH is ${chosen}, which is no program.`);

  const { chromium } = await import('playwright');
  return [...NAMES.flatMap(placesOnPath), ...USUAL_PLACES, chromium.executablePath()].find(
    isExecutable,
  );
}

/** Finds or installs Chromium, and leaves its path in CHROME_PATH. Call it after `install`. */
export async function ensureChromium() {
  let path = await findChromium();
  if (!path) {
    console.log('Installing Chromium…');
    installWithApt(['chromium', 'fonts-liberation']);
    path = await findChromium();
  }
  if (!path) {
    succeeds('playwright', ['install', 'chromium', '--no-shell'], { stdio: 'ignore' });
    path = await findChromium();
  }
  process.env.CHROME_PATH =
    path ?? fail('Install Chromium or Google Chrome, or set CHROME_PATH to one.');
}

/** @param {string[]} [flags] */
export async function launchChromium(flags = []) {
  const { chromium } = await import('playwright');
  return chromium.launch({
    executablePath: await findChromium(),
    args: [...CHROMIUM_FLAGS, ...flags],
  });
}
