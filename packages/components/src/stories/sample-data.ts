import { addNoise } from '@graticule/core';

/** Seeded values from a normal distribution. */
export function normalValues(count: number, seed: number, mean = 0, sigma = 1): Float64Array {
  return addNoise(new Float64Array(count).fill(mean), { sigma, seed });
}
