import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { serveNextApp } from './next-server';
import { openServer, openSite } from './pages';
import { execute } from './projects';

const { react18, react19, git } = inject('projects');
const FROM_TARBALL = [
  ['the tarball, with React 18', react18],
  ['the tarball, with React 19', react19],
];

/** Neither `unsafe-eval` nor `unsafe-inline`. `'self'` is for the worker of the app's own plugin. */
function strictPolicy(workers = "blob: 'self'") {
  return { 'Content-Security-Policy': `default-src 'self'; img-src data:; worker-src ${workers}` };
}

function inkOf(canvas) {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((byte, index) => index % 4 === 3 && byte > 0).length;
}

async function expectWorkingApp({ page }) {
  await page.getByText('Peak of 42.000', { exact: true }).waitFor();
  await expect
    .poll(() => page.locator('main > output').allTextContents(), { timeout: 30_000 })
    .toEqual(['c0 42, c1 0, c2 -1', 'amplitude 7, center 1, sigma 0.25, offset 2', 'area 5']);
  const plot = page.locator('main > [role=figure]');
  const { width, height } = await plot.boundingBox();
  const inked = await plot.locator('canvas').evaluate(inkOf);
  expect([width > 1000, height, inked > 3000]).toEqual([true, 360, true]);

  await page.getByRole('treeitem', { name: /^peak/ }).first().click();
  await page.getByRole('button', { name: /^Edit/ }).click();
  await page.getByRole('dialog').waitFor();
}

async function expectJobsInWorkers({ page }) {
  const jobs = await page.evaluate(() => window.workerJobs);
  expect(jobs.toSorted((a, b) => a.plugin.localeCompare(b.plugin))).toEqual([
    { plugin: 'area', protocol: 'http:', succeeded: true },
    { plugin: 'fit', protocol: 'blob:', succeeded: true },
    { plugin: 'fit', protocol: 'blob:', succeeded: true },
  ]);
  expect(page.workers()).toHaveLength(2);
}

describe.each([...FROM_TARBALL, ['a git URL', git]])('installed from %s', (_, folder) => {
  test('Vite bundles an app that plots, and computes in workers, under a strict policy', async () => {
    await execute(folder, 'vite', 'build');
    const site = await openSite(join(folder, 'dist'), strictPolicy());
    await site.visit('index.html');
    await expectWorkingApp(site);
    await expectJobsInWorkers(site);
    expect(site.complaints).toEqual([]);
  });

  // This one has React's development build, which alone reports attributes that differ in hydration.
  test("so does plain esbuild, over a server's markup; where workers are forbidden, jobs run inline", async () => {
    const esbuild = (...args) => execute(folder, 'esbuild', '--bundle', '--jsx=automatic', ...args);
    await esbuild('hydrate.tsx', 'worker.ts', '--outdir=out');
    await esbuild('render.tsx', '--packages=external', '--format=esm', '--outfile=render.mjs');
    const { stdout: html, stderr } = await execute(folder, process.execPath, 'render.mjs');
    expect([html.includes('Energy'), stderr]).toEqual([true, '']);
    writeFileSync(join(folder, 'out/index.html'), html);

    const site = await openSite(join(folder, 'out'), strictPolicy());
    await site.visit('index.html');
    await expectWorkingApp(site);
    await expectJobsInWorkers(site);
    expect(site.complaints).toEqual([]);

    const forbidding = await openSite(join(folder, 'out'), strictPolicy("'none'"));
    await forbidding.visit('index.html');
    await expectWorkingApp(forbidding);
    expect(await forbidding.page.evaluate(() => window.workerJobs)).toEqual([]);
    expect(forbidding.complaints).toContain('Violated: worker-src');
  });
});

test.each(FROM_TARBALL)('plots mount quietly under jsdom, from %s', async (_, folder) => {
  await execute(folder, 'esbuild', 'plot.test.tsx', '--jsx=automatic', '--outfile=plot.test.mjs');
  const flags = ['--import', 'global-jsdom/register', '--test-reporter=tap'];
  const { stdout, stderr } = await execute(folder, process.execPath, ...flags, 'plot.test.mjs');
  expect(stdout).toContain('# pass 5');
  expect(stderr).toBe('');
});

test("Next.js's App Router, with no configuration, renders on the server, hydrates, and computes in workers", async () => {
  const { origin, errors } = await serveNextApp(react19);
  const site = await openServer(origin);
  expect(await (await site.visit('')).text()).toMatch(/role="figure".*>Energy/s);
  await expectWorkingApp(site);
  await expectJobsInWorkers(site);

  expect(await (await site.visit('server')).text()).toContain('>Slope 2.000<');
  await site.page.locator('.graticule-y-axis text', { hasText: /^5/ }).waitFor();
  expect(await site.page.locator('canvas').evaluate(inkOf)).toBeGreaterThan(1000);
  expect([site.complaints, errors]).toEqual([[], []]);
});
