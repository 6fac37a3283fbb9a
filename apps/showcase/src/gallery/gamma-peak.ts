import { addNoise, equationPlugin, fitPlugin, gaussian, linspace } from '@graticule/core';
import { newLayout, newPlot, newTab } from '../workspace/layout';
import { type Example, layerOf } from './example';

const CAESIUM_LINE = 661.657;

export const gammaPeak: Example = {
  title: 'A fit with its errors',
  isSimulated: true,
  build(store) {
    const energy = linspace(650, 674, 49);
    const noise = addNoise(new Float64Array(energy.length), { sigma: 1, seed: 7 });
    const counts = energy.map((value, row) => {
      const expected = 40 + 260 * Math.exp(-(((value - CAESIUM_LINE) / 2.2) ** 2) / 2);
      return Math.round(expected + Math.sqrt(expected) * noise[row]);
    });
    const x = store.addColumn('Energy', energy, { unit: 'keV' }).name;
    store.addColumn('Counts', counts);
    store.derive('Error', equationPlugin, { formula: 'sqrt([Counts])' });
    store.derive('Gaussian', fitPlugin, { x, y: 'Counts', sigma: 'Error', model: gaussian() });
    store.derive('Pull', equationPlugin, { formula: '[Gaussian.residuals] / [Error]' });

    const peak = newPlot([
      layerOf(
        store,
        'curve',
        { x, y: 'Counts', yError: 'Error' },
        { points: {}, errorBars: { capWidth: 3 } },
      ),
      layerOf(store, 'fit', { fitted: 'Gaussian' }),
    ]);
    const pulls = newPlot([
      layerOf(store, 'curve', { x, y: 'Pull' }, { impulses: {}, points: { size: 4 } }),
    ]);
    const caption = 'Made in this page: counts about the 661.657 keV line of caesium-137.';
    return newLayout([newTab('Gamma peak', [peak, pulls], { caption })]);
  },
};
