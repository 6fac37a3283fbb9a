import { expect, test } from 'vitest';
import { Reductions } from './reduction';

test('a block keeps the sample that is farthest from the reference, and NaN only if it has no other', () => {
  const values = Float64Array.of(1, -4, NaN, NaN, 7, 3, 2, NaN, NaN, NaN);
  const {
    values: kept,
    width,
    height,
  } = new Reductions({ values, width: 5, height: 2 }, 0).at(1, 1);
  expect([width, height, ...kept]).toEqual([3, 1, -4, NaN, 7]);
});

test('whatever the zooms, its levels take no more memory than the image', () => {
  const values = new Float64Array(256 * 256);
  const reductions = new Reductions({ values, width: 256, height: 256 }, 0);
  let most = 0;
  for (let turn = 0; turn < 25; turn++) {
    reductions.at(turn % 5, Math.floor(turn / 5));
    most = Math.max(most, reductions.byteLength);
  }
  expect(most).toBeLessThanOrEqual(values.byteLength);
  expect(most).toBeGreaterThan(values.byteLength / 2);
});
