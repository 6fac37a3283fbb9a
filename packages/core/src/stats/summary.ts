import type { Values } from '../arrays/column';
import { samplesOf } from '../arrays/values';
import { argMax, argMin, count, extentOf, max, min } from './extent';
import { kurtosis, mean, meanDeviation, rms, skewness, stdDev, sum, variance } from './moments';
import { mad, median } from './quantile';
import { sumsAbout } from './sums';

/** Every statistic that is one number of one column, by name. */
export const STATISTICS = {
  length: (values) => values.length,
  count,
  first: (values) => values.at(0) ?? NaN,
  last: (values) => values.at(-1) ?? NaN,
  min,
  max,
  argMin,
  argMax,
  minPositive: (values) => extentOf(values, 0).min,
  sum,
  sumOfSquares: (values) => (count(values) > 0 ? sumsAbout(values, 0).second : NaN),
  mean,
  variance,
  stdDev,
  meanDeviation,
  rms,
  skewness,
  kurtosis,
  median,
  mad,
} satisfies Record<string, (values: Float64Array) => number>;

export type StatisticName = keyof typeof STATISTICS;

export const STATISTIC_NAMES = /* @__PURE__ */ Object.keys(STATISTICS) as StatisticName[];

/** `length`, `first` and `last` take the values as they are; the rest skip those not finite. */
export type Summary = Record<StatisticName, number>;

/** All the statistics of one column at once. */
export function summary(values: Values): Summary {
  const samples = samplesOf('summary', 'values', values);
  return Object.fromEntries(
    STATISTIC_NAMES.map((name) => [name, STATISTICS[name](samples)]),
  ) as Summary;
}
