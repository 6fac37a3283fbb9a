import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import { checkInteger, checkOptionNames, checkPositive } from '../../errors/check';
import { meanOf } from '../../stats/sums';

/** The options of `despike`. */
export interface DespikeOptions {
  /** A spike stands out by more than this many times the mean of how far samples do. Default 5. */
  threshold?: number;
  /** How many samples away the neighbours are taken: about the width of a spike. Default 1. */
  spacing?: number;
}

/** What is replaced around a spike, in spacings. It is longer after, where a sensor recovers. */
const BEFORE = 2;
const AFTER = 8;

/** |y − the mean of its two neighbours|, or from the one neighbour that it has. */
function prominences(samples: Float64Array, spacing: number): Float64Array {
  return samples.map((value, row) => {
    const before = row >= spacing ? samples[row - spacing] : NaN;
    const after = row + spacing < samples.length ? samples[row + spacing] : NaN;
    if (Number.isNaN(before)) return Math.abs(value - after);
    return Math.abs(value - (Number.isNaN(after) ? before : (before + after) / 2));
  });
}

/**
 * Holds the last good value over each spike, from 2 spacings before it to 8 after; at the very
 * start, the first good one. Missing values stay missing.
 */
export function despike(values: Values, options: DespikeOptions = {}): Float64Array {
  checkOptionNames('despike', options, ['threshold', 'spacing']);
  const { threshold = 5, spacing = 1 } = options;
  checkPositive('despike', 'threshold', threshold);
  checkInteger('despike', 'spacing', spacing, 1);
  const samples = samplesOf('despike', 'values', values);
  const sizes = prominences(samples, spacing);
  const limit = threshold * meanOf(sizes);

  const isSpoilt = new Uint8Array(samples.length);
  let markedTo = 0;
  for (let row = 0; row < samples.length; row++) {
    if (!(sizes[row] > limit)) continue;
    const from = Math.max(markedTo, row - BEFORE * spacing);
    markedTo = row + AFTER * spacing + 1;
    isSpoilt.fill(1, from, markedTo);
  }

  let held = samples.find((value, row) => !isSpoilt[row] && Number.isFinite(value)) ?? NaN;
  return samples.map((value, row) => {
    if (Number.isNaN(value)) return NaN;
    if (!isSpoilt[row]) held = value;
    return held;
  });
}
