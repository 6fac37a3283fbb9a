import {
  newLayer,
  newLayout,
  newPlot,
  newTab,
  type PlotSpec,
  type Style,
} from '../workspace/layout';
import type { Example } from './example';

export const volcano: Example = {
  title: 'The volcano Maunga Whau',
  isSimulated: false,
  async build(store) {
    const { default: heights } = await import('vega-datasets/data/volcano.json');
    const matrix = store.addMatrix('Height', { ...heights, dx: 10, dy: 10 }, { unit: 'm' });
    const mapOf = (style: Style): PlotSpec =>
      newPlot([newLayer('image', { matrix }, style)], {
        plot: { isEqual: true, grid: false },
        x: { label: '$x$', unit: 'm' },
        y: { label: '$y$', unit: 'm' },
      });
    const levels = '100 110 120 130 140 150 160 170 180 190';
    const plots = [
      mapOf({ image: {}, colors: { palette: 'inferno' } }),
      mapOf({ image: { hasBands: true }, contours: { levels, levelLabels: true } }),
    ];
    const caption = "Data: digitised by Ross Ihaka for R's datasets, from vega-datasets.";
    return newLayout([newTab('Maunga Whau', plots, { caption })]);
  },
};
