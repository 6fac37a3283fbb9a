import { fileURLToPath } from 'node:url';
import type { UserConfig } from 'vite';
import core from '../../packages/core/package.json' with { type: 'json' };
import { embedHdf5 } from './embed-hdf5.ts';
import { embedWorkers } from './embed-worker.ts';

const PACKAGES = fileURLToPath(new URL('../../packages', import.meta.url));

/** Lets tests and stories run on the packages' source, under either spelling, with no build. */
export function sourceConfig(): UserConfig {
  return {
    plugins: [...embedWorkers(), embedHdf5()],
    build: {
      // The HDF5 library is the largest chunk, and loads with the first such file.
      chunkSizeWarningLimit: 7000,
      rolldownOptions: { checks: { moduleLevelDirective: false } },
    },
    resolve: {
      alias: [
        // Its package exports only URLs on a CDN, and not the files that it holds.
        {
          find: 'vega-datasets/data',
          replacement: `${PACKAGES}/../node_modules/vega-datasets/data`,
        },
        { find: '@graticule/core/internal', replacement: `${PACKAGES}/core/src/internal.ts` },
        { find: /^@?graticule\/core\/node$/, replacement: `${PACKAGES}/core/src/node/index.ts` },
        {
          find: /^@?graticule\/(core|hooks|components)$/,
          replacement: `${PACKAGES}/$1/src/index.ts`,
        },
      ],
    },
    // Found late, these would make Vite reload the page in the middle of a test.
    optimizeDeps: {
      // Under test, react-aria's virtualiser reads this, and a browser has no `process`.
      rolldownOptions: { transform: { define: { 'process.env.VIRT_ON': 'true' } } },
      include: [
        '@tanstack/react-query',
        '@tanstack/react-virtual',
        '@visx/axis',
        '@visx/grid',
        '@visx/scale',
        'd3-scale-chromatic',
        ...Object.keys(core.dependencies).filter((name) => name !== 'nodemailer'),
        'react',
        'react-aria-components',
        'react/jsx-dev-runtime',
        'react-dom',
        'react-dom/client',
        'react-dom/server',
      ],
    },
  };
}
