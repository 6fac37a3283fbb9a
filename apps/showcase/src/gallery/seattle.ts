import { movingAveragePlugin, openSource } from '@graticule/core';
import weatherUrl from 'vega-datasets/data/seattle-weather.csv?url';
import { newLayout, newPlot, newTab } from '../workspace/layout';
import { type Example, layerOf } from './example';

const DAYS_OF_2015 = { last: 365 };

const FIELDS = [
  ['High', '°C', 'temp_max'],
  ['Low', '°C', 'temp_min'],
  ['Rain', 'mm', 'precipitation'],
  ['Wind', 'm/s', 'wind'],
];

export const seattle: Example = {
  title: 'The weather of Seattle in 2015',
  isSimulated: false,
  async build(store) {
    const source = await openSource(weatherUrl);
    const x = store.addColumn('Date', await source.readVector('date', DAYS_OF_2015), {
      kind: 'time',
    }).name;
    for (const [name, unit, field] of FIELDS)
      store.addColumn(name, await source.readVector(field, DAYS_OF_2015), { unit });
    store.derive('Over 21 days', movingAveragePlugin, { values: 'High', width: 21 });

    const temperature = [
      layerOf(store, 'curve', { x, y: 'High' }, { area: {} }),
      layerOf(store, 'curve', { x, y: 'Over 21 days' }, { line: { strokeWidth: 2 } }),
    ];
    const plots = [
      newPlot(temperature),
      newPlot([layerOf(store, 'cloud', { x: 'Low', y: 'High' }, { counts: { bins: 18 } })]),
      newPlot([layerOf(store, 'curve', { x, y: 'Rain' }, { bars: { barWidth: 86_400_000 } })]),
      newPlot([layerOf(store, 'cloud', { x: 'Wind', y: 'High' }, { density: { levels: 5 } })]),
    ];
    return newLayout([newTab('Seattle', plots, { caption: 'Data: NOAA, from vega-datasets.' })]);
  },
};
