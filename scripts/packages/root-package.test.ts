import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../lib/workspace.js';
import { openSite } from './pages';
import { emptyProject, execute, pack, runModule } from './projects';

const STRICT = "default-src 'self'; img-src data:; worker-src blob:";

async function expectWorkingApp(folder, workerSource = 'blob:') {
  const site = await openSite(folder, {
    'Content-Security-Policy': STRICT.replace('blob:', workerSource),
  });
  await site.visit('index.html');
  await site.page.getByText('Peak of 42.000', { exact: true }).waitFor();
  const { width, height } = await site.page.getByRole('figure').boundingBox();
  const inked = await site.page.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((byte, index) => index % 4 === 3 && byte > 0).length;
  });
  expect([width > 1000, height, inked > 3000]).toEqual([true, 360, true]);
  return site;
}

describe.each([
  ['the tarball, with React 18', (folder) => [pack(ROOT, folder), 'react@18', 'react-dom@18']],
  ['a git URL', () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`]],
])('installed from %s', (_, whatToInstall) => {
  const folder = emptyProject();
  beforeAll(() => {
    execute(folder, 'npm', 'install', '--prefer-offline', ...whatToInstall(folder));
    cpSync(join(import.meta.dirname, 'consumer'), folder, { recursive: true });
  });

  test('Vite bundles an app that plots, and fits in a worker', async () => {
    execute(folder, 'vite', 'build');
    const { page, complaints } = await expectWorkingApp(join(folder, 'dist'));
    expect([page.workers().length, complaints]).toEqual([1, []]);
  });

  test('so does plain esbuild; where a worker is forbidden, the fit runs inline', async () => {
    execute(folder, 'esbuild', 'main.tsx', '--bundle', '--jsx=automatic', '--outfile=out/main.js');
    const html = readFileSync(join(folder, 'index.html'), 'utf8');
    writeFileSync(join(folder, 'out/index.html'), html.replace('main.tsx', 'main.js'));
    const { page, complaints } = await expectWorkingApp(join(folder, 'out'));
    expect([page.workers().length, complaints]).toEqual([1, []]);
    await expectWorkingApp(join(folder, 'out'), "'none'");
  });

  test('core runs in a browser worker', async () => {
    writeFileSync(
      join(folder, 'job.js'),
      "import { readTable } from 'graticule/core'; readTable('1,2\\n3,4').then((table) => postMessage(table.rowCount));",
    );
    execute(folder, 'esbuild', 'job.js', '--bundle', '--outfile=job/job.js');
    writeFileSync(join(folder, 'job/index.html'), '<link rel="icon" href="data:,">');
    const { page, visit } = await openSite(join(folder, 'job'));
    await visit('index.html');
    const reply = () =>
      new Promise((resolve) => (new Worker('job.js').onmessage = ({ data }) => resolve(data)));
    expect(await page.evaluate(reply)).toBe(2);
  });

  test('Node renders a plot, and the entries share one core', () => {
    const code = `
      import { createElement } from 'react';
      import { renderToString } from 'react-dom/server';
      import { Line, Plot } from 'graticule/components';
      import { GraticuleError } from 'graticule/core';
      import { openPath } from 'graticule/core/node';
      const html = renderToString(createElement(Plot, { title: 'Run' }, createElement(Line, { y: [1] })));
      console.log(html.includes('>Run<'), (await openPath('absent').catch((error) => error)) instanceof GraticuleError);`;
    expect(runModule(folder, code)).toBe('true true');
  });

  function bundleOf(source, ...flags) {
    writeFileSync(join(folder, 'part.js'), source);
    const externals = ['--external:react', '--external:react-dom'];
    return execute(
      folder,
      'esbuild',
      'part.js',
      '--bundle',
      '--format=esm',
      ...externals,
      ...flags,
    );
  }

  const FIT_CODE = ['maxIterations', 'polynomial'];

  test.each([
    [
      'Line, Plot',
      'components',
      'graticule-plot',
      [...FIT_CODE, 'FFT size', 'DecompressionStream', 'QueryCache', 'erfc', 'startHdf5'],
    ],
    ['boxcar', 'core', 'stages', [...FIT_CODE, 'FFT size', 'movingMedian']],
    ['lowPass, passFilter', 'core', 'FFT size', [...FIT_CODE, 'lombScargle', 'bandStop']],
    ['fit, gaussian', 'core', 'maxIterations', ['FFT size', 'A polynomial fit.', 'lorentzian']],
  ])('a bundle of %s holds nothing that it does not need', (names, entry, needed, unneeded) => {
    const bundle = bundleOf(`export { ${names} } from 'graticule/${entry}';`);
    expect(bundle).toContain(needed);
    expect(unneeded.filter((word) => bundle.includes(word))).toEqual([]);
  });

  test('Plot and Line are under 65 kB, minified and gzipped', () => {
    const bundle = bundleOf("export { Line, Plot } from 'graticule/components';", '--minify');
    expect(bundle).toContain('graticule-plot');
    expect(gzipSync(bundle).length).toBeLessThan(65_000);
  });

  test("hooks and components are marked 'use client'", () => {
    for (const name of ['hooks', 'components']) {
      expect(
        readFileSync(join(folder, `node_modules/graticule/dist/${name}/src/index.js`), 'utf8'),
      ).toMatch(/^["']use client["']/);
    }
  });
});
