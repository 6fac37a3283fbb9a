import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import { checkChoice, checkOptionNames, checkPositive, checkType } from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import { findBin, indexBins } from '../../stats/binning';
import type { Points } from '../samples';
import { akimaSlopes } from './akima-slopes';
import { readKnots, wrap } from './knots';
import { polynomialThrough } from './polynomial-through';
import { type Intervals, naturalSlopes, notAKnotSlopes, periodicSlopes } from './spline-slopes';

export const INTERPOLATIONS = ['linear', 'polynomial', 'cubic', 'natural', 'akima'] as const;

type Method = (typeof INTERPOLATIONS)[number];

/** The options of `interpolate`. */
export interface InterpolateOptions {
  /**
   * `cubic` is SciPy's not-a-knot spline, and `natural` the spline with no curvature at its ends.
   * `akima` overshoots less. `polynomial` is the one through all the points. Default `linear`.
   */
  method?: Method;
  /** Makes the curve repeat, and join itself smoothly. The data need not repeat their first point. */
  period?: number;
  /** Continues the end pieces past the data, where the result is otherwise NaN. Default `false`. */
  extrapolate?: boolean;
}

function slopesFor(
  method: Method,
  intervals: Intervals,
  isPeriodic: boolean,
): Float64Array | undefined {
  if (method === 'linear') return undefined;
  if (method === 'akima') return akimaSlopes(intervals.chords, isPeriodic);
  if (isPeriodic) return periodicSlopes(intervals);
  return method === 'natural' ? naturalSlopes(intervals) : notAKnotSlopes(intervals);
}

/** Straight pieces, or cubics that have the method's slopes at the knots. */
function piecewise({ x, y }: Points, method: Method, isPeriodic: boolean): (at: number) => number {
  const steps = x.subarray(1).map((next, i) => next - x[i]);
  const chords = steps.map((step, i) => (y[i + 1] - y[i]) / step);
  const slopes = slopesFor(method, { steps, chords }, isPeriodic);
  const { low, binsPerUnit } = indexBins(x);
  const last = steps.length;

  return (at) => {
    if (at === x[last]) return y[last];
    const i = findBin(Math.max(low, Math.min(x[last], at)), x, low, binsPerUnit);
    const distance = at - x[i];
    if (!slopes) return y[i] + distance * chords[i];
    const share = distance / steps[i];
    const bend = (1 - share) * (slopes[i] - chords[i]) - share * (slopes[i + 1] - chords[i]);
    return y[i] + distance * (chords[i] + (1 - share) * bend);
  };
}

/** The curve through the points (x, y), at each of `at`. Rows may be in any order, or have holes. */
export function interpolate(
  x: Values,
  y: Values,
  at: Values,
  options: InterpolateOptions = {},
): Float64Array {
  checkOptionNames('interpolate', options, ['method', 'period', 'extrapolate']);
  const { method = 'linear', period, extrapolate = false } = options;
  checkChoice('interpolate', 'method', method, INTERPOLATIONS);
  checkType('interpolate', 'extrapolate', extrapolate, 'boolean');
  const isPeriodic = period !== undefined;
  if (isPeriodic) checkPositive('interpolate', 'period', period);
  if (isPeriodic && method === 'polynomial') {
    throw new GraticuleError(
      'invalid-option',
      'interpolate: a polynomial has no period. Use the method "cubic".',
    );
  }

  const knots = readKnots(x, y, period);
  const curve =
    method === 'polynomial' ? polynomialThrough(knots) : piecewise(knots, method, isPeriodic);
  const [first, last] = [knots.x[0], knots.x[knots.x.length - 1]];
  return samplesOf('interpolate', 'at', at).map((position) => {
    if (!Number.isFinite(position)) return NaN;
    if (isPeriodic) return curve(wrap(position, first, period));
    return extrapolate || (position >= first && position <= last) ? curve(position) : NaN;
  });
}
