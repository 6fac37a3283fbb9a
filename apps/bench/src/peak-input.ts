import { fit, linspace } from '@graticule/core';
import { makeNoise } from './signal';
import { sum } from './timing';

export const PEAK_FORMULA = 'a*exp(-(x-m)^2/(2*s^2)) + c';
export const PEAK_START = { a: 4, m: 4.5, s: 1.5, c: 0.5 };

export interface Peak {
  x: Float64Array;
  y: Float64Array;
}

/** A Gaussian of height 5 on an offset, in noise of 0.1. */
export function makePeak(length: number): Peak {
  const x = linspace(0, 10, length);
  const noise = makeNoise(length);
  const y = x.map((at, row) => 5 * Math.exp(-((at - 5) ** 2) / 2) + 1 + 0.1 * noise[row]);
  return { x, y };
}

/** The sum of the fitted parameters. */
export function fitPeak(peak: Peak): number {
  return sum(Object.values(fit({ ...peak, model: PEAK_FORMULA, initial: PEAK_START }).parameters));
}
