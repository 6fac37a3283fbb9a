import type { Values } from '../../arrays/column';
import { tabulate } from '../../arrays/generators';
import { samplesOf } from '../../arrays/values';
import { checkInteger, checkOptionNames, invalidOption } from '../../errors/check';

/** The options of `binAverage`. */
export interface BinAverageOptions {
  /** The samples in a block. */
  width: number;
}

/** The options of `shift`. */
export interface ShiftOptions {
  /** The delay in whole samples, which may be negative. */
  by: number;
}

/** What `chop` gives, for each pair of samples. */
export interface ChopResult {
  /** Samples 0, 2, 4, …. */
  even: Float64Array;
  /** Samples 1, 3, 5, …. */
  odd: Float64Array;
  /** even − odd. */
  difference: Float64Array;
  /** The pair's number. */
  index: Float64Array;
}

function blockMean(samples: Float64Array, start: number, end: number): number {
  let origin = NaN;
  let sum = 0;
  let count = 0;
  for (let row = start; row < end; row++) {
    if (!Number.isFinite(samples[row])) continue;
    if (count++ === 0) origin = samples[row];
    sum += samples[row] - origin;
  }
  return origin + sum / count;
}

/** The mean of the finite values in each block of `width` samples. A last, short block is dropped. */
export function binAverage(values: Values, options: BinAverageOptions): Float64Array {
  checkOptionNames('binAverage', options, ['width']);
  const { width } = options;
  checkInteger('binAverage', 'width', width, 1);
  const samples = samplesOf('binAverage', 'values', values);
  return tabulate(Math.floor(samples.length / width), (block) =>
    blockMean(samples, block * width, (block + 1) * width),
  );
}

/** Parts the two alternating states of a chopped signal. A last sample with no partner is dropped. */
export function chop(values: Values): ChopResult {
  const samples = samplesOf('chop', 'values', values);
  const index = tabulate(Math.floor(samples.length / 2), (pair) => pair);
  const even = index.map((pair) => samples[2 * pair]);
  const odd = index.map((pair) => samples[2 * pair + 1]);
  return { even, odd, difference: even.map((value, pair) => value - odd[pair]), index };
}

/** Delays the values `by` so many samples, or with a negative number advances them. The gap is NaN. */
export function shift(values: Values, options: ShiftOptions): Float64Array {
  checkOptionNames('shift', options, ['by']);
  const { by } = options;
  if (!Number.isInteger(by)) throw invalidOption('shift', 'by', by, 'a whole number');
  const samples = samplesOf('shift', 'values', values);
  return samples.map((_, row) =>
    row >= by && row - by < samples.length ? samples[row - by] : NaN,
  );
}
