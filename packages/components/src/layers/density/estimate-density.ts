import { kde, type KdeOptions, logspace, type Values } from '@graticule/core';
import type { Range } from '../../axes/scale';
import { extentOf } from '../series/extents';
import type { Slice } from '../series/rows';

export interface Estimate {
  x: Float64Array;
  y: Float64Array;
  /** The x that is worth showing, if that is not all of it. */
  bulk: Range | undefined;
}

/** A tail that is this near its end, as a share of the curve's height, is left out of the range. */
const FAINT = 0.003;
const POINTS = 512;
/** On a log axis, a curve of a given bandwidth reaches beyond the data by this factor. */
const LOG_REACH = 1.5;

/** A range in decades, if it has one. */
export function decadesOf(range: Range | undefined): Range | undefined {
  return range && range[0] > 0 ? [Math.log10(range[0]), Math.log10(range[1])] : undefined;
}

function estimateEvenly(values: Values, options: KdeOptions): Estimate {
  const { x, y } = kde(values, options);
  if (options.range || typeof options.at === 'object') return { x, y, bulk: undefined };
  const peak = y.reduce((most, value) => Math.max(most, value), 0);
  const greatest = options.cumulative ? (1 - FAINT) * peak : Infinity;
  const inBulk = x.filter((_, i) => y[i] > FAINT * peak && y[i] <= greatest);
  return { x, y, bulk: inBulk.length > 1 ? [inBulk[0], inBulk[inBulk.length - 1]] : undefined };
}

/** From the density g of u = log₁₀ x, that of x is g(u)/(x ln 10). */
function estimateInDecades(values: Float64Array, options: KdeOptions): Estimate {
  const range = decadesOf(options.range);
  const decades = estimateEvenly(values.map(Math.log10), { ...options, range });
  const x = decades.x.map((decade) => 10 ** decade);
  const y = options.cumulative ? decades.y : decades.y.map((g, i) => g / (x[i] * Math.LN10));
  return { x, y, bulk: decades.bulk && [10 ** decades.bulk[0], 10 ** decades.bulk[1]] };
}

/** On a log axis, one width in data would blur the lower decades, and even points leave them bare. */
export function estimateDensity(data: Slice, options: KdeOptions, isLog: boolean): Estimate {
  const { at = POINTS, bandwidth } = options;
  const positive = isLog ? extentOf(data, { floor: 0 }).range : undefined;
  if (!positive || typeof at === 'object') return estimateEvenly(data.values, options);
  if (bandwidth === undefined) return estimateInDecades(data.values, options);

  const around: Range = [positive[0] / LOG_REACH, positive[1] * LOG_REACH];
  const [from, to] = options.range && options.range[0] > 0 ? options.range : around;
  return estimateEvenly(data.values, { ...options, at: logspace(from, to, at) });
}
