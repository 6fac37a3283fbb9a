import { expect, test } from 'vitest';
import * as core from '../../index';
import { expectThrows } from '../../testing/expect';

const { addNoise, binAverage, chop, flagMask, shift, vectorView, windowMask } = core;
const doubles = (...values) => Float64Array.from(values);

test('flagMask blanks by any flag, by bits beyond 32 too, or the other way round', () => {
  const values = [1, 2, 3, 4, 5];
  const flags = [0, 1, 6, 2 ** 40, null];
  expect(flagMask(values, flags)).toEqual(doubles(1, NaN, NaN, NaN, NaN));
  expect(flagMask(values, flags, { mask: 2 ** 40 + 2 })).toEqual(doubles(1, 2, NaN, NaN, NaN));
  expect(flagMask(values, flags, { mask: 4, invert: true })).toEqual(
    doubles(NaN, NaN, 3, NaN, NaN),
  );
});

test('windowMask keeps its limits', () => {
  expect(windowMask([1, 2, 3, 4], { range: [2, 3] })).toEqual(doubles(NaN, 2, 3, NaN));
  expect(windowMask([1, 2], { range: [-Infinity, 1] })).toEqual(doubles(1, NaN));
});

test('vectorView keeps the rows within its limits that are not flagged', () => {
  const options = { xRange: [1, Infinity], yRange: [-Infinity, 50], flags: [0, 0, 1, 0, 0, 0] };
  const view = vectorView([0, 1, 2, 3, 4, 5], [10, 20, 30, 99, null, 50], options);
  expect(view).toEqual({ x: doubles(1, 5), y: doubles(20, 50) });
});

test('binAverage skips holes and drops the remainder', () => {
  expect(binAverage([1, 3, null, 8, NaN, NaN, 100], { width: 2 })).toEqual(doubles(2, 8, NaN));
});

test('chop drops a last sample with no partner', () => {
  expect(chop([5, 1, 7, 2, 9])).toEqual({
    even: doubles(5, 7),
    odd: doubles(1, 2),
    difference: doubles(4, 5),
    index: doubles(0, 1),
  });
});

test.each([
  [1, [NaN, 1, 2]],
  [-2, [3, NaN, NaN]],
  [7, [NaN, NaN, NaN]],
])('shift by %i', (by, expected) => {
  expect([...shift([1, 2, 3], { by })]).toEqual(expected);
});

test('addNoise is normal, and follows its seed', () => {
  const level = new Float64Array(40_000).fill(10);
  const noisy = addNoise(level, { sigma: 2, seed: 5 });
  expect(core.mean(noisy)).toBeCloseTo(10, 1);
  expect(core.stdDev(noisy)).toBeCloseTo(2, 1);
  expect(Math.abs(core.kurtosis(noisy))).toBeLessThan(0.1);
  expect(addNoise([10, 10], { sigma: 2, seed: 5 })).toEqual(noisy.slice(0, 2));
  expect(addNoise([10, 10], { sigma: 2, seed: 6 })).not.toEqual(noisy.slice(0, 2));
});

test.each([
  [
    () => windowMask([1], { range: [2, 1] }),
    /range is \[2, 1\], but must be two numbers, the lower first/,
  ],
  [() => vectorView([1], [1], { yRange: [NaN, 1] }), /yRange is \[NaN, 1\]/],
  [() => flagMask([1], [1], { mask: -1 }), /mask is -1/],
  [() => binAverage([1], { width: 0 }), /width is 0/],
  [() => shift([1], { by: 0.5 }), /by is 0.5/],
  [() => addNoise([1], { sigma: -1 }), /sigma is -1/],
])('refuses %s', (call, message) => {
  expectThrows(call, 'invalid-option', message);
});
