import { expect, test } from 'vitest';
import { phaseFold, synchronousBin } from '../../index';
import { expectClose, expectThrows } from '../../testing/expect';

test('phaseFold sorts by phase, which is never negative', () => {
  const { phase, values } = phaseFold([0, 3, 6, 9, 10], [1, 2, 3, 4, null], {
    period: 4,
    origin: 1,
  });
  expect([...phase]).toEqual([0, 0.25, 0.5, 0.75]);
  expect([...values]).toEqual([4, 3, 2, 1]);
});

test('phaseFold keeps the phase of a timestamp', () => {
  expect(phaseFold([1.8e12 + 1], [1], { period: 3 }).phase[0]).toBe(1 / 3);
  expectThrows(() => phaseFold([1], [1], { period: 0 }), 'invalid-option', /period is 0/);
});

test('synchronousBin counts each pass once, however long it stays', () => {
  const x = [0.1, 0.2, 0.3, 1.5, 0.5, 9, 0.5];
  const y = [1, 2, 3, 10, 4, 99, 9];
  const result = synchronousBin(x, y, { bins: 3, range: [0, 3] });
  expect([...result.centers]).toEqual([0.5, 1.5, 2.5]);
  expect([...result.counts]).toEqual([3, 1, 0]);
  expectClose(result.values, [5, 10, NaN], 1e-15);
  expectClose(result.errors, [Math.sqrt((9 + 1 + 16) / 2 / 3), NaN, NaN], 1e-15);
});

test("synchronousBin covers the data's range by default", () => {
  expect([...synchronousBin([0, 4], [1, 2], { bins: 2 }).values]).toEqual([1, 2]);
});
