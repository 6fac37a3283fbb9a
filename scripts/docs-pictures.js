// Takes the gallery's thumbnails from the built docs site, in light and in dark.
// Name examples to take only those: node scripts/docs-pictures.js Volcano Penguins
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from './lib/chromium.js';
import { ROOT } from './lib/workspace.js';

const ORIGIN = 'http://localhost';
const SITE = join(ROOT, 'apps/docs/dist');
const PICTURES = join(ROOT, 'docs/public/gallery');
const WIDTH = 540;
const MOST_HEIGHT = 470;
/** Long enough for a computation to end, and for a live example to gather some data. */
const SETTLING_MS = 2500;
/** The README shows this one at its full size, so it needs more pixels. */
const IN_README = 'GaussianPeak';

/**
 * Runs in the page. An example that is too tall is cut below its first plot.
 * @param {Element} stage
 * @param {number} mostHeight
 */
function clipOf(stage, mostHeight) {
  const { left, top, width, height } = stage.getBoundingClientRect();
  const plot = stage.querySelector('.graticule-plot')?.getBoundingClientRect();
  const ends = [height, plot ? plot.bottom - top : Infinity];
  const shown = ends.find((end) => end <= mostHeight) ?? (width * 2) / 3;
  return { x: left + scrollX, y: top + scrollY, width, height: shown };
}

/**
 * A running example, as WebP.
 * @param {import('playwright').Page} page
 * @param {string} example
 */
async function photograph(page, example) {
  const stage = page.locator(`#${example} .example-stage`);
  await stage.scrollIntoViewIfNeeded();
  const clip = await stage.evaluate(clipOf, MOST_HEIGHT);
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: 85,
    clip: { ...clip, scale: example === IN_README ? 2 : 1 },
  });
  return Buffer.from(data, 'base64');
}

/**
 * @param {import('playwright').Browser} browser
 * @param {'light' | 'dark'} colorScheme
 * @param {string[][]} examples Each as its page and its name.
 */
async function photographAll(browser, colorScheme, examples) {
  const page = await browser.newPage({ colorScheme, viewport: { width: 1600, height: 1400 } });
  await page.route('**', (route) =>
    route.fulfill({ path: join(SITE, new URL(route.request().url()).pathname) }),
  );
  for (const path of new Set(examples.map(([path]) => path))) {
    await page.goto(`${ORIGIN}/${path}.html`);
    await page.addStyleTag({ content: `.example-stage { width: ${WIDTH}px }` });
    await page.waitForTimeout(SETTLING_MS);
    for (const [, example] of examples.filter(([itsPage]) => itsPage === path)) {
      const picture = await photograph(page, example);
      writeFileSync(join(PICTURES, `${example}.${colorScheme}.webp`), picture);
    }
  }
}

const chosen = process.argv.slice(2);
const gallery = readFileSync(join(ROOT, 'docs/gallery.mdx'), 'utf8');
const examples = Array.from(gallery.matchAll(/ of="(.+?)#(.+?)"/g), (match) =>
  match.slice(1),
).filter(([, example]) => chosen.length === 0 || chosen.includes(example));

mkdirSync(PICTURES, { recursive: true });
const browser = await launchChromium();
try {
  await Promise.all([
    photographAll(browser, 'light', examples),
    photographAll(browser, 'dark', examples),
  ]);
} finally {
  await browser.close();
}
