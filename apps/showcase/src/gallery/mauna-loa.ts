import { fitPlugin, openSource, polynomial, spectrumPlugin } from '@graticule/core';
import co2Url from 'vega-datasets/data/co2-concentration.csv?url';
import { newLayout, newPlot, newTab } from '../workspace/layout';
import { SPECTRUM_AXES, spectrumLine } from '../workspace/standard-plots';
import { type Example, layerOf } from './example';
import { monthlyRecord } from './monthly-record';

export const maunaLoa: Example = {
  title: 'Carbon dioxide at Mauna Loa',
  isSimulated: false,
  async build(store) {
    const { year, co2 } = monthlyRecord(await openSource(co2Url));
    store.addColumn('Year', year);
    store.addColumn('CO₂', co2, { unit: 'ppm' });
    store.derive('Quadratic trend', fitPlugin, { x: 'Year', y: 'CO₂', model: polynomial(2) });
    store.derive('Spectrum of the residuals', spectrumPlugin, {
      values: 'Quadratic trend.residuals',
      sampleRate: 12,
      rateUnit: 'cycles per year',
      segmentLength: 384,
      output: 'asd',
    });
    const record = newPlot([
      layerOf(store, 'curve', { x: 'Year', y: 'CO₂' }, { line: {} }),
      layerOf(store, 'fit', { fitted: 'Quadratic trend' }, { fit: { parameters: 'none' } }),
    ]);
    const spectrum = newPlot([spectrumLine(store, 'Spectrum of the residuals')], {
      ...SPECTRUM_AXES,
      y: { scale: 'log', label: 'Residuals', unit: 'ppm √year' },
    });
    const caption =
      'The residuals from the trend peak at one cycle a year. Data: Scripps CO₂ Program, CC BY 4.0, from vega-datasets.';
    return newLayout([newTab('Mauna Loa', [record, spectrum], { caption })]);
  },
};
