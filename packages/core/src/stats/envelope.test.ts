import { expect, test } from 'vitest';
import { envelope } from '../index';

test('outlines unsorted rows, with the last bucket closed', () => {
  const x = [1.5, 0, 1, 0.5, 6, 4.5, NaN, 7, 0.7];
  const y = [2, 5, 9, -1, 3, null, 100, 100, Infinity];
  const outline = envelope(x, y, { range: [0, 6], buckets: 3 });
  expect(Object.fromEntries(Object.entries(outline).map(([key, all]) => [key, [...all]]))).toEqual({
    edges: [0, 2, 4, 6],
    first: [5, NaN, 3],
    min: [-1, NaN, 3],
    max: [9, NaN, 3],
    last: [2, NaN, 3],
    count: [4, 0, 1],
    missing: [1, 0, 1],
  });
});

test('names what is wrong with its input', () => {
  expect(() => envelope([1], [1, 2], { range: [0, 1], buckets: 1 })).toThrow(/x has 1 values/);
  expect(() => envelope([1], [1], { range: [0, 1], buckets: 0 })).toThrow(/buckets/);
  expect(() => envelope([1], [1], { range: [1, 0], buckets: 1 })).toThrow(/range/);
});
