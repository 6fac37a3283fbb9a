import { boxStats, histogram, kde, linspace } from '@graticule/core';
import { bin } from 'd3-array';
import { density1d } from 'fast-kde';
import { extent, mean, quantile } from 'simple-statistics';
import { timePython } from '../python';
import { compare, installed } from '../report';
import { makeNoise } from '../signal';
import { time } from '../timing';

function boxWithSimpleStatistics(values: number[]): number {
  const [q1, median, q3] = quantile(values, [0.25, 0.5, 0.75]);
  const reach = 1.5 * (q3 - q1);
  let [low, high] = [q1, q3];
  const outliers: number[] = [];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < q1 - reach || value > q3 + reach) outliers.push(value);
    else if (value < low) low = value;
    else if (value > high) high = value;
  }
  return mean(values) + q1 + median + q3 + low + high + outliers.length;
}

function boxWithGraticule(values: Float64Array): number {
  const { mean: average, q1, median, q3, low, high, outliers } = boxStats(values);
  return average + q1 + median + q3 + low + high + outliers.length;
}

/** d3 rounds its own thresholds, so it is given the same edges, and spared finding them. */
function histogramWithD3(values: Float64Array, [min, max]: [number, number]): number {
  const inner = Array.from(linspace(min, max, 101).subarray(1, 100));
  const bins = bin().domain([min, max]).thresholds(inner)(values);
  return Math.max(...bins.map(({ length }) => length));
}

export async function statistics(): Promise<void> {
  const values = makeNoise(5_000_000);
  const asArray = Array.from(values);

  const box = await time(() => boxWithGraticule(values));
  const simple = await time(() => boxWithSimpleStatistics(asArray));
  compare(
    'boxStats of 5 million',
    { ...simple, name: installed('simple-statistics', 'simple-statistics') },
    box,
    2,
  );
  compare('boxStats of 5 million', timePython('NumPy', 'box_stats', values), box, 1);

  const work = 'histogram of 5 million in 100 bins';
  const range = extent(asArray);
  const counted = await time(() => Math.max(...histogram(values, { bins: 100 }).counts));
  const d3 = await time(() => histogramWithD3(values, range));
  compare(work, { ...d3, name: installed('d3-array', 'd3-array') }, counted, 15);
  compare(work, timePython('NumPy', 'histogram', values), counted, 1);

  const million = values.subarray(0, 1_000_000);
  const bandwidth = 0.067;
  const ours = await time(() => Math.max(...kde(million, { bandwidth, at: 512 }).y));
  const fast = await time(() =>
    Math.max(...Array.from(density1d(million, { bandwidth, bins: 512, pad: 4 }), ({ y }) => y)),
  );
  // Both are approximations.
  compare(
    'kde of 1 million at 512 points',
    { ...fast, name: installed('fast-kde', 'fast-kde') },
    ours,
    1,
    0.005,
  );
}
