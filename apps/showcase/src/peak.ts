import type { SpectrumResult } from '@graticule/core';

export interface Peak {
  frequency: number;
  value: number;
}

/** The highest peak between two frequencies, placed between bins by a parabola through its logarithm. */
export function findPeak({ frequency, values }: SpectrumResult, from: number, to: number): Peak {
  let top = frequency.findIndex((value) => value >= from);
  for (let bin = top; frequency[bin] <= to; bin++) {
    if (values[bin] > values[top]) top = bin;
  }
  const [before, middle, after] = [-1, 0, 1].map((step) => Math.log(values[top + step]));
  const shift = (0.5 * (before - after)) / (before - 2 * middle + after);
  return { frequency: frequency[top] + shift * frequency[1], value: values[top] };
}
