import { createRequire } from 'node:module';
import { join } from 'node:path';
import { defineConfig } from 'vite';

// The package's exports hide its data folder, and its loader would fetch from a CDN.
const vegaData = join(createRequire(import.meta.url).resolve('vega-datasets'), '../../data');

export default defineConfig({
  resolve: { alias: { 'vega-datasets/data': vegaData } },
  build: {
    outDir: 'dist/page',
    assetsInlineLimit: 0,
    // The HDF5 library is a chunk of its own, which loads with the first such file.
    chunkSizeWarningLimit: 7000,
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  logLevel: 'warn',
});
