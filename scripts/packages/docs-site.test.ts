import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../lib/workspace.js';
import { openSite } from './pages';

const SITE = join(ROOT, 'apps/docs/dist');
const PHONE = { width: 390, height: 844 };
// Node loads a built package much faster than Vitest's `import` does.
const load = createRequire(import.meta.url);
const patience = { timeout: 30_000 };

const pages = readdirSync(SITE, { recursive: true }).filter((path) => path.endsWith('.html'));

function countFences(path) {
  const source = join(ROOT, 'docs', path.replace('.html', '.mdx'));
  return existsSync(source) ? (readFileSync(source, 'utf8').match(/ preview$/gm)?.length ?? 0) : 0;
}

/** React marks the root that it has taken over, after which the page answers clicks. */
function hydrated(page) {
  return page.waitForFunction(() =>
    Object.keys(document.querySelector('.rp-nav') ?? {}).some((key) => key.startsWith('__react')),
  );
}

function tallyExamples() {
  const count = (selector) => document.querySelectorAll(selector).length;
  return {
    examples: count('.example-stage:has(.graticule-plot, .graticule-ui)'),
    undrawn: count('.graticule-plot:not(:has(.graticule-y-axis text))'),
    unpainted: count('.graticule-plot > canvas[width="0"]'),
    alerts: count('.graticule-plot [role=alert]'),
  };
}

function survey() {
  const all = (selector) => Array.from(document.querySelectorAll(selector));
  return {
    ids: all('[id]').map(({ id }) => id),
    // A lazy picture is not asked for until it is seen, so its address is checked like a link's.
    links: [...all('a[href]').map(({ href }) => href), ...all('img').map(({ src }) => src)],
  };
}

function isDead(link, surveys) {
  const { hostname, pathname, hash } = new URL(link);
  if (hostname !== 'localhost') return false;
  const path = pathname.replace(/\/$/, '/index.html').slice(1);
  if (!existsSync(join(SITE, path))) return true;
  return hash !== '' && !surveys.get(path)?.ids.includes(decodeURIComponent(hash.slice(1)));
}

test('every page draws its examples and fits a phone, with no error, dead link or other host', async () => {
  const { page, complaints, visit } = await openSite(SITE);
  const surveys = new Map();
  expect(pages).toEqual(expect.arrayContaining(['index.html', 'reference/plot.html']));

  await page.setViewportSize(PHONE);
  for (const path of pages) {
    await visit(path);
    await hydrated(page);
    await expect
      .poll(() => page.evaluate(tallyExamples), { ...patience, message: path })
      .toEqual({ examples: countFences(path), undrawn: 0, unpainted: 0, alerts: 0 });
    surveys.set(path, await page.evaluate(survey));
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(width, `the width of ${path}`).toBeLessThanOrEqual(PHONE.width);
    expect.soft(complaints.splice(0), path).toEqual([]);
  }

  for (const [path, { links }] of surveys) {
    const dead = links.filter((link) => isDead(link, surveys));
    expect.soft(dead, `the dead links of ${path}`).toEqual([]);
  }
});

test.each(['core', 'core/node', 'hooks', 'components'])(
  'the reference lists all that graticule/%s exports',
  (entry) => {
    const [name, folder = ''] = entry.split('/');
    const exported = load(join(ROOT, 'packages', name, 'dist', folder, 'index.js'));
    const index = readFileSync(join(SITE, 'reference/index.html'), 'utf8');
    const missing = Object.keys(exported).filter((key) => !index.includes(`<code>${key}</code>`));
    expect(missing).toEqual([]);
  },
);

test('a reader sees ten million samples, searches, and edits an example', async () => {
  const { page, complaints, visit } = await openSite(SITE);
  await visit('index.html');
  await expect
    .poll(() => page.getByRole('figure').textContent(), patience)
    .toContain('Signal: 10000000 points');
  await page.getByRole('button', { name: 'Pause' }).click();

  async function search(words, result) {
    await page.locator('.rp-search-button').click();
    await page.locator('.rp-search-panel__input').fill(words);
    await page.locator(`.rp-suggest-item a[href^="${result}"]`).first().click();
  }
  await search('kneeFrequency', '/reference/fits');
  await page.getByRole('heading', { name: 'Fits and models' }).waitFor();
  await search('five-minute', '/start');

  const example = page.locator('#FirstPlot');
  await example.getByRole('button', { name: 'Edit' }).click();
  await example.getByRole('group').getByText("'Temperature'").dblclick();
  await page.keyboard.type('Warmth');
  await example.getByRole('figure', { name: /^Warmth/ }).waitFor();
  await page.keyboard.type("'");
  expect(await example.getByRole('alert').textContent()).toContain('SyntaxError');
  await example.getByRole('button', { name: 'Reset' }).click();
  await example.getByRole('figure', { name: /^Temperature/ }).waitFor();
  expect(complaints).toEqual([]);
});
