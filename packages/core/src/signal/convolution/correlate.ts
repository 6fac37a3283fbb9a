import type { Values } from '../../arrays/column';
import { tabulate } from '../../arrays/generators';
import { checkInteger, checkOptionNames, checkType } from '../../errors/check';
import { meanOf } from '../../stats/sums';
import { bridgedSamples } from '../samples';
import { fullConvolution } from './full-convolution';

/** The options of `crossCorrelation` and `autocorrelation`. */
export interface CorrelationOptions {
  /** The greatest lag each way, in samples. Default: as far as the two overlap. */
  maxLag?: number;
  /** Subtracts each signal's mean first. Default `false`. */
  removeMean?: boolean;
  /** Divides by √(Σa²·Σb²), so that a perfect match is 1. Default `false`. */
  normalize?: boolean;
}

/** What `crossCorrelation` and `autocorrelation` give. */
export interface CorrelationResult {
  /** In samples. */
  lag: Float64Array;
  values: Float64Array;
}

function centred(samples: Float64Array): Float64Array {
  const mean = meanOf(samples);
  return samples.map((value) => value - mean);
}

function norm(samples: Float64Array): number {
  return Math.sqrt(samples.reduce((sum, value) => sum + value * value, 0));
}

function correlate(
  where: string,
  signals: readonly Float64Array[],
  options: CorrelationOptions,
): CorrelationResult {
  checkOptionNames(where, options, ['maxLag', 'removeMean', 'normalize']);
  const { maxLag = Infinity, removeMean = false, normalize = false } = options;
  if (maxLag !== Infinity) checkInteger(where, 'maxLag', maxLag, 0);
  checkType(where, 'removeMean', removeMean, 'boolean');
  checkType(where, 'normalize', normalize, 'boolean');
  const [a, b] = removeMean ? signals.map(centred) : signals;

  const full = fullConvolution(where, a, b.toReversed());
  const zeroAt = b.length - 1;
  const start = Math.max(0, zeroAt - maxLag);
  const sums = full.subarray(start, zeroAt + maxLag + 1);
  const divisor = normalize ? norm(a) * norm(b) : 1;
  return {
    lag: tabulate(sums.length, (index) => start + index - zeroAt),
    values: sums.map((sum) => sum / divisor),
  };
}

/**
 * Σ a[i + lag]·b[i], as `scipy.signal.correlate`: it peaks at the lag by which `a` is later than
 * `b`. Holes are bridged linearly.
 */
export function crossCorrelation(
  a: Values,
  b: Values,
  options: CorrelationOptions = {},
): CorrelationResult {
  const where = 'crossCorrelation';
  return correlate(where, [bridgedSamples(where, 'a', a), bridgedSamples(where, 'b', b)], options);
}

/** Σ y[i + lag]·y[i], at negative and positive lags. Holes are bridged linearly. */
export function autocorrelation(
  values: Values,
  options: CorrelationOptions = {},
): CorrelationResult {
  const samples = bridgedSamples('autocorrelation', 'values', values);
  return correlate('autocorrelation', [samples, samples], options);
}
