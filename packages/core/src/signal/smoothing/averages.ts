import type { Values } from '../../arrays/column';
import { checkInteger, checkOptionNames, checkType, invalidOption } from '../../errors/check';
import { bridgedSamples } from '../samples';
import { trailingMeans, trailingSums } from './trailing-sums';

/** The options of `exponentialSmoothing`. */
export interface ExponentialSmoothingOptions {
  /** The weight of each new sample, up to 1. */
  alpha: number;
}

/** The options of `boxcar`. */
export interface BoxcarOptions {
  /** Samples in the window; an even number is rounded down to an odd one. */
  width: number;
  /** Passes, of which number j, from 0, has the width times 2^(−j/(stages + 1)). Default 1. */
  stages?: number;
  /** Gives the values less their smoothed form. Default `false`. */
  highPass?: boolean;
}

/** The options of `movingAverage`. */
export interface MovingAverageOptions {
  /** Samples in the window. */
  width: number;
  /** Weighs them 1, 2, …, with the newest heaviest. Default `false`. */
  weighted?: boolean;
}

export const MAX_STAGES = 32;

function centredMeans(samples: Float64Array, width: number): Float64Array {
  const last = samples.length - 1;
  const reach = Math.floor(Math.min(width - 1, last) / 2);
  const means = trailingMeans(samples, 2 * reach + 1);
  // The window of a row near the start is all the rows up to twice its own.
  for (let row = 0; row <= last - reach; row++) means[row] = means[row + Math.min(row, reach)];

  let tail = 0;
  for (let back = 0; back < reach; back++) {
    if (back > 0) tail += samples[last - 2 * back] - samples[last];
    if (back > 0) tail += samples[last - 2 * back + 1] - samples[last];
    means[last - back] = samples[last] + tail / (2 * back + 1);
  }
  return means;
}

/** The mean over a centred window, which shrinks evenly at the ends. Holes are bridged linearly. */
export function boxcar(values: Values, options: BoxcarOptions): Float64Array {
  checkOptionNames('boxcar', options, ['width', 'stages', 'highPass']);
  const { width, stages = 1, highPass = false } = options;
  checkInteger('boxcar', 'width', width, 1);
  checkInteger('boxcar', 'stages', stages, 1, MAX_STAGES);
  checkType('boxcar', 'highPass', highPass, 'boolean');
  const samples = bridgedSamples('boxcar', 'values', values);
  if (samples.length === 0) return new Float64Array(0);

  let smooth = centredMeans(samples, width);
  for (let stage = 1; stage < stages; stage++) {
    smooth = centredMeans(smooth, Math.max(3, width * 2 ** (-stage / (stages + 1))));
  }
  return highPass ? samples.map((value, row) => value - smooth[row]) : smooth;
}

/** The mean of each sample and those before it; of fewer at the start. Holes are bridged linearly. */
export function movingAverage(values: Values, options: MovingAverageOptions): Float64Array {
  checkOptionNames('movingAverage', options, ['width', 'weighted']);
  const { width, weighted = false } = options;
  checkInteger('movingAverage', 'width', width, 1);
  checkType('movingAverage', 'weighted', weighted, 'boolean');
  const samples = bridgedSamples('movingAverage', 'values', values);
  const means = trailingMeans(samples, width);
  if (!weighted) return means;

  const moments = trailingSums(
    samples.length,
    width,
    (row, pivot) => (row - pivot) * (samples[row] - samples[pivot]),
  );
  return means.map((mean, row) => {
    const count = Math.min(width, row + 1);
    const pivot = row - (row % width);
    const pivotWeight = count - (row - pivot);
    const sum = moments[row] + pivotWeight * count * (mean - samples[pivot]);
    return samples[pivot] + sum / ((count * (count + 1)) / 2);
  });
}

/** oᵢ = α·yᵢ + (1 − α)·oᵢ₋₁, starting from the first value. Holes are bridged linearly. */
export function exponentialSmoothing(
  values: Values,
  options: ExponentialSmoothingOptions,
): Float64Array {
  checkOptionNames('exponentialSmoothing', options, ['alpha']);
  const { alpha } = options;
  if (typeof alpha !== 'number' || !(alpha > 0 && alpha <= 1)) {
    throw invalidOption('exponentialSmoothing', 'alpha', alpha, 'above 0, and at most 1');
  }
  const samples = bridgedSamples('exponentialSmoothing', 'values', values);
  let level = samples[0];
  return samples.map((value) => {
    level = alpha * value + (1 - alpha) * level;
    return level;
  });
}
