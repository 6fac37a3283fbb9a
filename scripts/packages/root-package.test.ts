import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, inject, test } from 'vitest';
import { openSite } from './pages';
import { execute, runModule } from './projects';

const { react18, react19, git } = inject('projects');

test('the declarations type-check without skipLibCheck', async () => {
  const entries = ['core', 'core/node', 'hooks', 'components'];
  const imports = entries.map((entry) => `import 'graticule/${entry}';`);
  writeFileSync(join(react19, 'entries.mts'), imports.join('\n'));
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--types', 'node'];
  const { stdout } = await execute(react19, 'tsc', ...flags, 'entries.mts');
  expect(stdout).toBe('');
});

describe.each([
  ['the tarball, with React 18', react18],
  ['a git URL', git],
])('installed from %s', (_, folder) => {
  test('core runs in a browser worker', async () => {
    writeFileSync(
      join(folder, 'job.js'),
      "import { readTable } from 'graticule/core'; readTable('1,2\\n3,4').then((table) => postMessage(table.rowCount));",
    );
    await execute(folder, 'esbuild', 'job.js', '--bundle', '--outfile=job/job.js');
    writeFileSync(join(folder, 'job/index.html'), '<link rel="icon" href="data:,">');
    const { page, visit } = await openSite(join(folder, 'job'));
    await visit('index.html');
    const reply = () =>
      new Promise((resolve) => (new Worker('job.js').onmessage = ({ data }) => resolve(data)));
    expect(await page.evaluate(reply)).toBe(2);
  });

  test('Node renders a plot, and the entries share one core', async () => {
    const code = `
      import { createElement } from 'react';
      import { renderToString } from 'react-dom/server';
      import { Line, Plot } from 'graticule/components';
      import { GraticuleError } from 'graticule/core';
      import { openPath } from 'graticule/core/node';
      const html = renderToString(createElement(Plot, { title: 'Run' }, createElement(Line, { y: [1] })));
      console.log(html.includes('>Run<'), (await openPath('absent').catch((error) => error)) instanceof GraticuleError);`;
    expect(await runModule(folder, code)).toBe('true true');
  });

  async function bundleOf(source, ...flags) {
    writeFileSync(join(folder, 'part.js'), source);
    const externals = ['--external:react', '--external:react-dom'];
    const { stdout } = await execute(
      folder,
      'esbuild',
      'part.js',
      '--bundle',
      '--format=esm',
      ...externals,
      ...flags,
    );
    return stdout;
  }

  const FIT_CODE = ['maxIterations', 'polynomial'];

  test.each([
    [
      'Line, Plot',
      'components',
      'graticule-plot',
      [...FIT_CODE, 'FFT size', 'DecompressionStream', 'QueryCache', 'erfc', 'startHdf5'],
    ],
    ['Line, Plot', 'components', 'graticule-plot', ['react-aria', 'graticule-ui', 'Virtualizer']],
    ['Histogram, Line, Plot', 'components', 'graticule-plot', ['RowBinary', 'remote tile']],
    ['useFit', 'hooks', 'QueryClient', ['RowBinary', 'remote tile']],
    ['RemoteLine', 'components', 'remote tile', ['RowBinary']],
    ['DataManager', 'components', 'react-aria', ['graticule-crosshair']],
    ['boxcar', 'core', 'stages', [...FIT_CODE, 'FFT size', 'movingMedian']],
    ['lowPass, passFilter', 'core', 'FFT size', [...FIT_CODE, 'lombScargle', 'bandStop']],
    ['fit, gaussian', 'core', 'maxIterations', ['FFT size', 'A polynomial fit.', 'lorentzian']],
  ])(
    'a bundle of %s holds nothing that it does not need',
    async (names, entry, needed, unneeded) => {
      const bundle = await bundleOf(`export { ${names} } from 'graticule/${entry}';`);
      expect(bundle).toContain(needed);
      expect(unneeded.filter((word) => bundle.includes(word))).toEqual([]);
    },
  );

  test('Plot and Line are under 65 kB, minified and gzipped', async () => {
    const bundle = await bundleOf("export { Line, Plot } from 'graticule/components';", '--minify');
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
