import { defineConfig } from '@rspress/core';
import { NAV, SIDEBAR } from './navigation.ts';
import { DOCS, sitePath } from './paths.ts';
import { liveExamples } from './plugins/live-examples.ts';
import { reference } from './plugins/reference.ts';

export default defineConfig({
  root: DOCS,
  outDir: 'dist',
  title: 'Graticule',
  description: 'A React toolkit for scientific interfaces.',
  icon: '/icon.svg',
  logo: '/icon.svg',
  logoText: 'Graticule',
  // Links end in .html, so that any server of static files finds the pages.
  route: { exclude: ['examples/**'], cleanUrls: false },
  globalStyles: sitePath('styles/index.css'),
  plugins: [liveExamples(), reference()],
  themeConfig: { nav: NAV, sidebar: SIDEBAR, fallbackHeadingTitle: false },
  // These need the site's public address, or link to other hosts.
  llms: false,
  sitemap: false,
  webMcp: false,
  builderConfig: {
    performance: { printFileSize: false },
    resolve: {
      alias: {
        '@site': sitePath('components'),
        'vega-datasets/data': sitePath('../../node_modules/vega-datasets/data'),
        'graticule/core$': sitePath('node_modules/@graticule/core/dist/index.js'),
        'graticule/hooks$': sitePath('node_modules/@graticule/hooks/dist/index.js'),
        'graticule/components$': sitePath('node_modules/@graticule/components/dist/index.js'),
      },
    },
  },
});
