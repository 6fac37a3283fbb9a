/** One page of the reference. */
export interface Topic {
  /** The page's file name. */
  slug: string;
  title: string;
  /** Takes the exports that are declared in a file whose path matches. The last match wins. */
  files: RegExp;
}

/** What a user imports from. Its first topic takes whatever the others leave. */
export interface Entry {
  specifier: string;
  /** Its built declarations, from `packages/`. */
  declarations: string;
  topics: Topic[];
}

const REST = /./;

export const ENTRIES: Entry[] = [
  {
    specifier: 'graticule/components',
    declarations: 'components/dist/index.d.ts',
    topics: [
      { slug: 'plot', title: 'Plot and axes', files: REST },
      { slug: 'layers', title: 'Layers', files: /^layers\// },
      {
        slug: 'distributions',
        title: 'Distributions',
        files: /^layers\/(boxplot|density|distributions|group-means|histogram|rug|violin)/,
      },
      { slug: 'images', title: 'Images and colours', files: /^(color|layers\/(contour|spectr))/ },
      { slug: 'panels', title: 'DataManager and panels', files: /^data-manager\// },
      { slug: 'painting', title: 'Custom layers', files: /^(paint\/|plot\/(use-)?layer\.)/ },
    ],
  },
  {
    specifier: 'graticule/hooks',
    declarations: 'hooks/dist/index.d.ts',
    topics: [{ slug: 'hooks', title: 'Hooks', files: REST }],
  },
  {
    specifier: 'graticule/core',
    declarations: 'core/dist/index.d.ts',
    topics: [
      { slug: 'arrays', title: 'Columns, grids and errors', files: REST },
      { slug: 'store', title: 'Store and monitors', files: /^store\// },
      { slug: 'sources', title: 'Files and streams', files: /^sources\// },
      { slug: 'remote', title: 'Remote tables', files: /^remote\// },
      { slug: 'statistics', title: 'Statistics and contours', files: /^(stats|contour)\// },
      { slug: 'formulas', title: 'Formulas', files: /^formula\// },
      { slug: 'plugins', title: 'Custom plugins', files: /^plugins\// },
      { slug: 'built-in', title: 'Built-in plugins', files: /^plugins\/(built-in|signal)\// },
      { slug: 'fits', title: 'Fits and models', files: /^(fit|plugins\/models)\// },
      {
        slug: 'signals',
        title: 'Spectra and signal tools',
        files: /^(signal\/|plugins\/signal\/filters)/,
      },
    ],
  },
  {
    specifier: 'graticule/core/node',
    declarations: 'core/dist/node/index.d.ts',
    topics: [{ slug: 'node', title: 'Paths, e-mail and ELOG', files: REST }],
  },
];
