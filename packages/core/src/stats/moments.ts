import type { Values } from '../arrays/column';
import { samplesOf } from '../arrays/values';
import { checkInteger, checkOptionNames } from '../errors/check';
import { meanOf, meanPower, sumsAbout, Total } from './sums';
import { weightedMoments, type WeightOptions } from './weights';

const MAX_ORDER = 32;

/** Σx, with its rounding errors carried along. */
export function sum(values: Values): number {
  const samples = samplesOf('sum', 'values', values);
  const total = new Total();
  for (let i = 0; i < samples.length; i++) {
    if (Number.isFinite(samples[i])) total.add(samples[i]);
  }
  return samples.some(Number.isFinite) ? total.value : NaN;
}

/** Σx/n, or Σwx/Σw. Like every statistic it skips NaN and ±Infinity, and gives NaN for no data. */
export function mean(values: Values, options: WeightOptions = {}): number {
  checkOptionNames('mean', options, ['weights']);
  const samples = samplesOf('mean', 'values', values);
  return options.weights ? weightedMoments('mean', samples, options.weights).mean : meanOf(samples);
}

function varianceOf(where: string, values: Values, options: WeightOptions): number {
  checkOptionNames(where, options, ['weights']);
  const samples = samplesOf(where, 'values', values);
  if (options.weights) return weightedMoments(where, samples, options.weights).variance;
  // The first sum is what rounding the mean left over.
  const { count, first, second } = sumsAbout(samples, meanOf(samples));
  return count > 1 ? Math.max(0, second - (first * first) / count) / (count - 1) : NaN;
}

/** Σ(x − mean)²/(n − 1). With weights, Σw(x − mean)²/(Σw − Σw²/Σw), the same if they are equal. */
export function variance(values: Values, options: WeightOptions = {}): number {
  return varianceOf('variance', values, options);
}

/** The root of `variance`. */
export function stdDev(values: Values, options: WeightOptions = {}): number {
  return Math.sqrt(varianceOf('stdDev', values, options));
}

/** √(Σx²/n). */
export function rms(values: Values): number {
  const { count, second } = sumsAbout(samplesOf('rms', 'values', values), 0);
  return Math.sqrt(second / count);
}

/** Σxᵏ/n, for the order k. */
export function moment(values: Values, order: number): number {
  checkInteger('moment', 'order', order, 0, MAX_ORDER);
  return meanPower(samplesOf('moment', 'values', values), 0, order);
}

/** mₖ, as a function of k. */
function centralMoments(samples: Float64Array): (order: number) => number {
  const centre = meanOf(samples);
  // On a large offset, what rounding the mean left over is not small beside the spread.
  const leftOver = meanPower(samples, centre, 1);
  return (order) => meanPower(samples, centre, order, leftOver);
}

/** mₖ = Σ(x − mean)ᵏ/n, for the order k. */
export function centralMoment(values: Values, order: number): number {
  checkInteger('centralMoment', 'order', order, 0, MAX_ORDER);
  return centralMoments(samplesOf('centralMoment', 'values', values))(order);
}

/** The mean of |x − mean|. */
export function meanDeviation(values: Values): number {
  const samples = samplesOf('meanDeviation', 'values', values);
  const centre = meanOf(samples);
  return meanOf(samples.map((value) => Math.abs(value - centre)));
}

/** m₃/m₂^1.5, as `scipy.stats.skew`. */
export function skewness(values: Values): number {
  const m = centralMoments(samplesOf('skewness', 'values', values));
  return m(3) / m(2) ** 1.5;
}

/** m₄/m₂² − 3, which is 0 for a normal distribution, as `scipy.stats.kurtosis`. */
export function kurtosis(values: Values): number {
  const m = centralMoments(samplesOf('kurtosis', 'values', values));
  return m(4) / m(2) ** 2 - 3;
}
