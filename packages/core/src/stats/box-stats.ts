import type { Values } from '../arrays/column';
import { samplesOf } from '../arrays/values';
import { checkChoice, checkOptionNames, invalidOption } from '../errors/check';
import { checkProbability, type QuantileOptions, quantilesOf } from './quantile';
import { QUANTILE_METHODS } from './quantile-methods';
import { Ranking } from './ranking';
import { meanOf } from './sums';

/** `tukey`: the last data within 1.5 IQR of the box. `range`: all the data. Or two quantiles. */
export type Whiskers = 'tukey' | 'range' | readonly [low: number, high: number];

/** The options of `boxStats`. */
export interface BoxStatsOptions extends QuantileOptions {
  /** Default `tukey`. */
  whiskers?: Whiskers;
}

/** What `boxStats` gives: all that a box plot draws. */
export interface BoxStats {
  /** How many values are present. */
  count: number;
  mean: number;
  median: number;
  /** The lower quartile. */
  q1: number;
  /** The upper quartile. */
  q3: number;
  /** The whiskers' ends. */
  low: number;
  /** The end of the upper whisker. */
  high: number;
  /** The half width of the notch about the median: 1.58 IQR/√n. */
  notch: number;
  /** The values beyond the whiskers, in the data's order. */
  outliers: Float64Array;
}

export const TUKEY_REACH = 1.5;
const NOTCH_FACTOR = 1.58;

export function notchOf(iqr: number, count: number): number {
  return (NOTCH_FACTOR * iqr) / Math.sqrt(count);
}

export function checkBoxOptions(
  where: string,
  { whiskers = 'tukey', method = 'linear' }: BoxStatsOptions,
): void {
  checkChoice(where, 'method', method, QUANTILE_METHODS);
  if (!Array.isArray(whiskers)) {
    checkChoice(where, 'whiskers', whiskers, ['tukey', 'range']);
    return;
  }
  checkProbability(where, 'whiskers[0]', whiskers[0]);
  checkProbability(where, 'whiskers[1]', whiskers[1]);
  if (whiskers[0] > whiskers[1])
    throw invalidOption(where, 'whiskers', whiskers, 'the lower quantile first');
}

/** Widens [low, high] to the data within the fences, and counts the finite values beyond those. */
function reachWithin(
  values: Float64Array,
  fences: readonly number[],
  start: readonly number[],
): { low: number; high: number; beyond: number } {
  // Numbers from a typed array stay unboxed in the loop.
  const limits = Float64Array.of(...fences, ...start);
  const lowFence = limits[0];
  const highFence = limits[1];
  let low = limits[2];
  let high = limits[3];
  let beyond = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if ((value >= low && value <= high) || !Number.isFinite(value)) continue;
    if (value < lowFence || value > highFence) beyond++;
    else if (value < low) low = value;
    else high = value;
  }
  return { low, high, beyond };
}

function valuesBeyond(
  values: Float64Array,
  low: number,
  high: number,
  count: number,
): Float64Array {
  const found = new Float64Array(count);
  for (let i = 0, filled = 0; filled < count; i++) {
    const value = values[i];
    if ((value < low || value > high) && Number.isFinite(value)) found[filled++] = value;
  }
  return found;
}

/** What a box plot shows. */
export function boxStats(values: Values, options: BoxStatsOptions = {}): BoxStats {
  checkOptionNames('boxStats', options, ['whiskers', 'method']);
  checkBoxOptions('boxStats', options);
  const { whiskers = 'tukey', method } = options;
  const samples = samplesOf('boxStats', 'values', values);
  const ranking = new Ranking(samples);
  const { count } = ranking;

  const asked = typeof whiskers === 'string' ? [] : whiskers;
  const [q1, median, q3, ...ends] = quantilesOf(ranking, [0.25, 0.5, 0.75, ...asked], method);
  const reach = whiskers === 'range' ? Infinity : TUKEY_REACH * (q3 - q1);
  const { low, high, beyond } =
    ends.length > 0
      ? reachWithin(samples, ends, ends)
      : reachWithin(samples, [q1 - reach, q3 + reach], [q1, q3]);
  return {
    count,
    mean: meanOf(samples),
    median,
    q1,
    q3,
    low,
    high,
    notch: notchOf(q3 - q1, count),
    outliers: valuesBeyond(samples, low, high, beyond),
  };
}
