import type { Values } from '../arrays/column';
import { samplesOf } from '../arrays/values';

interface Extent {
  count: number;
  min: number;
  max: number;
  argMin: number;
  argMax: number;
}

/** Over the finite values above `floor`. With none, all but `count` is NaN. */
export function extentOf(values: Float64Array, floor = -Infinity): Extent {
  let min = Infinity;
  let max = -Infinity;
  let argMin = -1;
  let argMax = -1;
  let skipped = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value >= min && value <= max) continue;
    if (!(value > floor && value < Infinity)) {
      skipped++;
      continue;
    }
    if (value < min) {
      min = value;
      argMin = i;
    }
    if (value > max) {
      max = value;
      argMax = i;
    }
  }
  const count = values.length - skipped;
  return count > 0
    ? { count, min, max, argMin, argMax }
    : { count, min: NaN, max: NaN, argMin: NaN, argMax: NaN };
}

/** How many values are finite. */
export function count(values: Values): number {
  return extentOf(samplesOf('count', 'values', values)).count;
}

/** The least finite value. */
export function min(values: Values): number {
  return extentOf(samplesOf('min', 'values', values)).min;
}

/** The greatest finite value. */
export function max(values: Values): number {
  return extentOf(samplesOf('max', 'values', values)).max;
}

/** The index at which the least finite value first stands. */
export function argMin(values: Values): number {
  return extentOf(samplesOf('argMin', 'values', values)).argMin;
}

/** The index at which the greatest finite value first stands. */
export function argMax(values: Values): number {
  return extentOf(samplesOf('argMax', 'values', values)).argMax;
}
