/** Data as points in rising order, each standing for `weights` values, or for one if there are none. */
export interface Masses {
  positions: Float64Array;
  weights: Float64Array | undefined;
}

export function exactMasses(samples: Float64Array, count: number): Masses {
  const positions = new Float64Array(count);
  for (let i = 0, filled = 0; filled < count; i++) {
    if (Number.isFinite(samples[i])) positions[filled++] = samples[i];
  }
  return { positions: positions.sort(), weights: undefined };
}

/** Shares each value between the two nearest of `binCount` points, `step` apart from `min` on. */
export function binnedMasses(
  samples: Float64Array,
  min: number,
  step: number,
  binCount: number,
): Masses {
  const weights = new Float64Array(binCount);
  const binsPerUnit = 1 / step;
  for (let i = 0; i < samples.length; i++) {
    const position = (samples[i] - min) * binsPerUnit;
    if (!(position >= 0 && position < binCount)) continue;
    const bin = position | 0;
    const share = position - bin;
    weights[bin] += 1 - share;
    weights[bin + 1] += share;
  }
  // From `min`, not from 0: on a large offset, min + step could round to min.
  return { positions: weights.map((_, bin) => bin * step), weights };
}

/** The index of the first position that is not below `value`. */
export function firstNotBelow(positions: Float64Array, value: number): number {
  let low = 0;
  let high = positions.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (positions[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
