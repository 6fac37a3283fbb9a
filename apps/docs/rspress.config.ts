import { fileURLToPath } from 'node:url';
import { defineConfig } from '@rspress/core';
import { liveExamples } from './plugins/live-examples.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const PAGES = {
  'Getting started': '/',
  Plots: '/plots',
  Layers: '/layers',
  Axes: '/axes',
  Interaction: '/interaction',
  Distributions: '/distributions',
  'Images and contours': '/images',
  'Columns and live data': '/live-data',
  'Files and streams': '/files',
  'Text files': '/text-files',
  'Binary formats': '/formats',
  'Remote tables': '/remote-tables',
  'Event monitors': '/monitors',
  'The DataManager': '/data-manager',
  'Wizard, table and reports': '/data-views',
  'Saving a store': '/saving',
  'The workbench': '/workbench',
  Formulas: '/formulas',
  Statistics: '/statistics',
  Fits: '/fits',
  'Spectra and filters': '/spectra',
  'Signal tools': '/signals',
  'Plugins and layers': '/extending',
  'Errors and limits': '/limits',
  Performance: '/performance',
  Architecture: '/architecture',
};

export default defineConfig({
  root: path('../../docs'),
  outDir: 'dist',
  title: 'Graticule',
  description: 'A React toolkit for scientific interfaces.',
  icon: '/icon.svg',
  route: { exclude: ['examples/**'] },
  globalStyles: path('styles/index.css'),
  plugins: [liveExamples()],
  themeConfig: {
    sidebar: { '/': Object.entries(PAGES).map(([text, link]) => ({ text, link })) },
  },
  builderConfig: {
    resolve: {
      alias: {
        'vega-datasets/data': path('../../node_modules/vega-datasets/data'),
        'graticule/core$': path('node_modules/@graticule/core/dist/index.js'),
        'graticule/hooks$': path('node_modules/@graticule/hooks/dist/index.js'),
        'graticule/components$': path('node_modules/@graticule/components/dist/index.js'),
      },
    },
  },
});
