import fc from 'fast-check';
import { expect, test } from 'vitest';
import { histogram, histogram2d } from '../index';
import { expectClose, expectThrows, PROPERTY } from '../testing/expect';
import fixture from './histogram.fixture.json';

const total = (counts) => counts.reduce((sum, count) => sum + count, 0);

test.each(fixture.cases)(
  "equals NumPy's for $input in $options.bins bins (%#)",
  ({ input, options, counts, edges, density }) => {
    const result = histogram(fixture.inputs[input], { ...options, normalize: 'density' });
    expect([...result.edges]).toEqual(edges);
    expectClose(result.counts, counts, 1e-14);
    expectClose(result.values, density, 1e-14);
  },
);

test.each([
  ['count', [1, 3], [1, 4]],
  ['fraction', [0.25, 0.75], [0.25, 1]],
  ['percent', [25, 75], [25, 100]],
  ['peak', [1 / 3, 1], [0.25, 1]],
  ['density', [0.25, 0.375], [0.25, 1]],
])('normalises as %s, plain and cumulative', (normalize, plain, summed) => {
  const values = (cumulative) => [
    ...histogram([0, 1, 2, 3, 4, NaN], { bins: [0, 1, 3], normalize, cumulative }).values,
  ];
  expect([values(false), values(true)]).toEqual([plain, summed]);
});

test('makes bins of a width, and no extra one by rounding', () => {
  expect([...histogram([1, 2, 5.5], { bins: { width: 2 } }).edges]).toEqual([1, 3, 5, 7]);
  expect([...histogram([0, 2.1], { bins: { width: 0.3 } }).counts]).toEqual([1, 0, 0, 0, 0, 0, 1]);
});

test('spaces bins evenly in the logarithm, over the positive values', () => {
  const { edges, counts, centers } = histogram([-1, 0, 1e-5, 1e-4, 5e-4, 0.01], {
    bins: 3,
    scale: 'log',
  });
  expect([[...edges], [...counts]]).toEqual([
    [1e-5, 1e-4, 1e-3, 0.01],
    [1, 2, 1],
  ]);
  expect(centers[0]).toBeCloseTo(10 ** -4.5, 15);
});

test('loses neither end of 0.9299999999999999…1.07 in 500 bins, and gives zeros for no data', () => {
  expect(total(histogram([0.9299999999999999, 1.07], { bins: 500 }).counts)).toBe(2);
  expect([...histogram([], { bins: 2, normalize: 'density' }).values]).toEqual([0, 0]);
});

test('counts sum to the values in range, each in the bin that its edges give', () => {
  const value = fc.oneof(
    fc.double(),
    fc.integer({ min: -30, max: 30 }).map((n) => n / 10),
  );
  const range = fc.option(
    fc.tuple(fc.integer({ min: -3, max: 0 }), fc.integer({ min: 1, max: 3 })),
    { nil: undefined },
  );
  const bins = fc.oneof(fc.integer({ min: 1, max: 60 }), fc.constant('auto'));
  fc.assert(
    fc.property(fc.array(value), bins, range, (values, bins, range) => {
      const { edges, counts } = histogram(values, { bins, range });
      const inRange = values.filter(
        (v) => Number.isFinite(v) && (!range || (v >= range[0] && v <= range[1])),
      );
      const expected = new Float64Array(counts.length);
      for (const v of inRange) expected[edges.subarray(0, -1).findLastIndex((edge) => edge <= v)]++;
      expect(total(counts)).toBe(inRange.length);
      expect(counts.findIndex((count, bin) => count !== expected[bin])).toBe(-1);
    }),
    { ...PROPERTY, numRuns: 3000 },
  );
});

test("histogram2d equals NumPy's, with x along the rows", () => {
  const { y, weights, counts, density, xEdges, yEdges } = fixture.plane;
  const options = {
    x: { bins: 5, range: [0, 6] },
    y: { bins: 3 },
    weights: [...weights, 1],
    normalize: 'density',
  };
  const result = histogram2d([...fixture.inputs.x, NaN], [...y, 1000], options);
  expect([[...result.xEdges], [...result.yEdges]]).toEqual([xEdges, yEdges]);
  expectClose(result.counts, counts, 1e-14);
  expectClose(result.values, density, 1e-14);
  expect(result).toMatchObject({ width: 5, height: 3, x0: 0.6, dx: 1.2 });
});

test.each([
  [{ bins: 1e9 }, 'limit-exceeded', /1000000000 bins/],
  [{ bins: { width: 1e-12 } }, 'limit-exceeded', /at most/],
  [{ bins: -3 }, 'invalid-option', /bins is -3/],
  [{ bins: null, range: [2, 1] }, 'invalid-option', /range is \[2, 1\]/],
  [{ bins: [0, 2, 1] }, 'invalid-option', /bins\[2\] is 1/],
  [{ scale: 'log', range: [0, 1] }, 'invalid-option', /on a log scale/],
  [{ normalize: 'densty' }, 'invalid-option', /Did you mean "density"/],
  [{ weights: [1] }, 'length-mismatch', /weights has 1/],
])('refuses %j', (options, code, message) => {
  expectThrows(() => histogram([1, 2], options), code, message);
});

test('takes infinite edges, but counts no infinite value', () => {
  const { counts } = histogram([-Infinity, -5, 0, 7, Infinity], { bins: [-Infinity, 0, Infinity] });
  expect([...counts]).toEqual([1, 2]);
});

test('keeps weights with their values through long data', () => {
  const values = Float64Array.from({ length: 10_000 }, (_, row) => row);
  expect([...histogram(values, { bins: 2, weights: values }).counts]).toEqual([
    12_497_500, 37_497_500,
  ]);
  expect([...histogram2d(values, values, { bins: 2, weights: values }).counts]).toEqual([
    12_497_500, 0, 0, 37_497_500,
  ]);
});

test('refuses a plane of too many bins', () => {
  expectThrows(
    () => histogram2d([1], [1], { bins: 100_000 }),
    'limit-exceeded',
    /10000000000 bins/,
  );
});

test.each([
  [[-1e308, 0, 1e308], 'linear', 3],
  [[-1e308, 0, 1e308], 'log', 1],
  [[Number.MAX_VALUE], 'linear', 1],
  [[-Number.MAX_VALUE], 'linear', 1],
  [[Number.MIN_VALUE], 'log', 1],
])('counts %j, at the ends of the doubles, on a %s scale', (values, scale, expected) => {
  const { counts, edges } = histogram(values, { scale, bins: 'auto' });
  expect([total(counts), edges.every(Number.isFinite)]).toEqual([expected, true]);
});
