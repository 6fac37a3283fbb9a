import type { Nav, Sidebar, SidebarGroup } from '@rspress/core';
import { ENTRIES } from './reference/topics.ts';

/** Each group's pages, as titles by their paths. */
const GUIDE: Record<string, Record<string, string>> = {
  Start: {
    '/start': 'Five-minute start',
    '/gallery': 'Gallery',
    '/coming-from': 'From Kst, SciPy and others',
    '/workbench': 'The workbench',
  },
  Plot: {
    '/plots': 'Plots',
    '/axes': 'Axes',
    '/layers': 'Layers',
    '/interaction': 'Interaction',
    '/distributions': 'Distributions',
    '/images': 'Images and contours',
  },
  Compute: {
    '/fits': 'Fits',
    '/spectra': 'Spectra and filters',
    '/signals': 'Signal tools',
    '/statistics': 'Statistics',
    '/formulas': 'Formulas',
  },
  Data: {
    '/live-data': 'The store and live data',
    '/files': 'Files and streams',
    '/text-files': 'Text files',
    '/formats': 'Binary formats',
    '/remote-tables': 'Remote tables',
    '/monitors': 'Event monitors',
    '/data-manager': 'The DataManager',
    '/data-views': 'Wizard, table and reports',
    '/saving': 'Saving, and its format',
  },
  'In your application': {
    '/theming': 'Theming',
    '/export': 'Export',
    '/accessibility': 'Accessibility',
    '/server-rendering': 'Server rendering',
    '/testing': 'Testing',
  },
  Extend: {
    '/extending': 'Writing a plugin',
    '/custom-layers': 'Writing a layer',
    '/custom-formats': 'Writing a format',
  },
  About: {
    '/limits': 'Errors and limits',
    '/accuracy': 'Accuracy',
    '/performance': 'Performance',
    '/compatibility': 'Compatibility',
    '/architecture': 'Architecture',
  },
};

const guideGroups = Object.entries(GUIDE).map(([group, pages]): SidebarGroup => ({
  text: group,
  items: Object.entries(pages).map(([link, text]) => ({ text, link })),
}));

const referenceGroups = ENTRIES.map(({ specifier, topics }): SidebarGroup => ({
  text: specifier,
  items: topics.map(({ slug, title }) => ({ text: title, link: `/reference/${slug}` })),
}));

export const SIDEBAR: Sidebar = {
  '/': guideGroups,
  '/reference/': [{ text: 'All exports', link: '/reference/' }, ...referenceGroups],
};

export const NAV: Nav = [
  { text: 'Guide', link: '/start', activeMatch: '^/(?!reference|gallery|index|$)' },
  { text: 'Gallery', link: '/gallery' },
  { text: 'Reference', link: '/reference/', activeMatch: '^/reference' },
];
