import type { Values } from '../../arrays/column';
import { sumError } from '../../arrays/double-double';
import { checkOptionNames } from '../../errors/check';
import { bridgedSamples } from '../samples';
import { checkStep } from './steps';

/** The options of `cumulativeSum`. */
export interface CumulativeSumOptions {
  /** The step of x. Default 1. */
  dx?: number;
}

/** Each addition's rounding error is carried along, so a long sum does not drift. */
function runningTotals(samples: Float64Array): Float64Array {
  let total = 0;
  let lost = 0;
  return samples.map((value) => {
    const next = total + value;
    lost += sumError(total, value, next);
    total = next;
    return total + lost;
  });
}

/** dx·Σy up to each sample. Holes are bridged linearly. */
export function cumulativeSum(values: Values, options: CumulativeSumOptions = {}): Float64Array {
  checkOptionNames('cumulativeSum', options, ['dx']);
  const { dx = 1 } = options;
  checkStep('cumulativeSum', dx);
  const totals = runningTotals(bridgedSamples('cumulativeSum', 'values', values));
  return totals.map((total) => dx * total);
}

/** The mean up to each sample. Holes are bridged linearly. */
export function cumulativeAverage(values: Values): Float64Array {
  const totals = runningTotals(bridgedSamples('cumulativeAverage', 'values', values));
  return totals.map((total, row) => total / (row + 1));
}
