import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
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

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @returns {Promise<string | undefined>} */
export async function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen)
    return isExecutable(chosen) ? chosen : fail(`CHROME_PATH is ${chosen}, which is no program.`);

  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const { chromium } = await import('playwright');
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(isExecutable);
}

function installWithApt() {
  if (process.getuid?.() !== 0 || !succeeds('apt-get', ['--version'], { stdio: 'ignore' })) return;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const quietly = { env, stdio: ['ignore', 'ignore', 'inherit'] };
  succeeds('apt-get', ['update', '-qq'], quietly);
  succeeds(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'],
    quietly,
  );
}

/** Finds or installs Chromium, and leaves its path in CHROME_PATH. Call it after `install`. */
export async function ensureChromium() {
  let path = await findChromium();
  if (!path) {
    console.log('Installing Chromium…');
    installWithApt();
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
