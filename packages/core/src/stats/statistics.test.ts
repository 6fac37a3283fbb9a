import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasSharedData } from '../../../../scripts/testing/shared-data';
import * as core from '../index';
import { expectClose, expectRelative, expectThrows, PROPERTY } from '../testing/expect';
import { readNist } from '../testing/nist';
import fixture from './statistics.fixture.json';

const {
  boxStats,
  centralMoment,
  correlation,
  covariance,
  groupBoxStats,
  groupStats,
  mean,
  moment,
  quantile,
  stdDev,
  variance,
} = core;
const { x, y, weights } = fixture;
const withHoles = (values) => [...values, NaN, Infinity, null, -Infinity];

test.each(Object.entries(fixture.statistics))(
  "%s equals SciPy's, skips holes, and is NaN for no data",
  (name, value) => {
    const input = Float64Array.from(x);
    expectRelative(core[name](input), value, 1e-13);
    expect([...input]).toEqual(x);
    expectRelative(core[name](withHoles(x)), value, 1e-13);
    expect([core[name]([]), core[name]([NaN])]).toEqual([NaN, NaN]);
  },
);

test("moments, weights, covariance and correlation equal NumPy's and SciPy's", () => {
  fixture.moments.forEach((value, i) => expectRelative(moment(x, i + 1), value, 1e-13));
  fixture.centralMoments.forEach((value, i) =>
    expectRelative(centralMoment(x, i + 2), value, 1e-13),
  );
  expectRelative(
    mean([...x, NaN, 5], { weights: [...weights, 1, NaN] }),
    fixture.weighted.mean,
    1e-13,
  );
  expectRelative(variance(x, { weights }), fixture.weighted.variance, 1e-13);
  expectRelative(covariance([...x, NaN, 5], [...y, 5, NaN]), fixture.covariance, 1e-13);
  expectRelative(correlation(x, y), fixture.correlation, 1e-13);
  expect([core.count(withHoles(x)), variance([1]), variance([1], { weights: [3] })]).toEqual([
    60,
    NaN,
    NaN,
  ]);
});

test('the spread and the shape are the same on an offset of 1e12', () => {
  // Multiples of 2⁻¹⁰ lose nothing to the offset.
  const [u, v] = [x, y].map((values) => values.map((value) => Math.round(value * 1024) / 1024));
  const far = (values) => values.map((value) => value + 1e12);
  for (const name of ['variance', 'skewness', 'kurtosis'])
    expectRelative(core[name](far(u)), core[name](u), 1e-12);
  expectRelative(variance(far(u), { weights }), variance(u, { weights }), 1e-12);
  expectRelative(correlation(far(u), far(v)), correlation(u, v), 1e-12);
  expect(core.sum([1e16, 1, 1, -1e16])).toBe(2);
  expect(mean([1e308, 1e308, -1e308])).toBe(1e308 / 3);
});

describe.skipIf(!hasSharedData)("NIST's univariate sets", () => {
  test.each(['Lew', 'Lottery', 'Mavro', 'Michelso', 'NumAcc1', 'NumAcc2', 'NumAcc3', 'NumAcc4'])(
    '%s: the mean to 14 digits, and the deviation to 8',
    (name) => {
      const { header, columns } = readNist(`univariate/${name}`);
      const certified = (label) =>
        Number(new RegExp(`${label}[^\\n]*[:=] *(\\S+)`).exec(header.join('\n'))[1]);
      expectRelative(mean(columns[0]), certified('Mean'), 1e-14);
      expectRelative(stdDev(columns[0]), certified('Standard Deviation'), 1e-8);
    },
  );
});

test.each(fixture.quantiles)(
  "quantiles of $size values by $method equal NumPy's",
  ({ method, size, values }) => {
    expectClose(quantile(x.slice(0, size), fixture.p, { method }), values, 1e-14);
  },
);

test('quantiles of long data of any shape equal those of its sorted copy', () => {
  const shapes = [
    (u) => u,
    (u) => Math.round(3 * u),
    (u) => Math.exp(600 * u),
    (u) => 1 / u,
    (u) => (u > 0.9 ? NaN : u * 1e308),
    (u) => (u > 0.999 ? u : 7),
  ];
  const p = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(
      fc.constantFrom(...shapes),
      fc.integer({ min: 8000, max: 20_000 }),
      fc.array(p),
      (shape, length, fractions) => {
        const values = core.tabulate(length, (i) => shape(Math.sin(i * i)));
        const sorted = values.filter(Number.isFinite).sort();
        const all = [0, 0.5, 1, ...fractions];
        expect([...quantile(values, all, { method: 'lower' })].map((value) => value + 0)).toEqual(
          all.map((at) => sorted[Math.floor((sorted.length - 1) * at)] + 0),
        );
      },
    ),
    { ...PROPERTY, numRuns: 60 },
  );
});

describe('boxStats', () => {
  test('gives 1, 2, 3, 4 the quartiles 1.75 and 3.25', () => {
    expect(boxStats([4, 1, NaN, 3, 2])).toEqual({
      count: 4,
      mean: 2.5,
      median: 2.5,
      q1: 1.75,
      q3: 3.25,
      low: 1,
      high: 4,
      notch: (1.58 * 1.5) / 2,
      outliers: new Float64Array(0),
    });
  });

  test('follows each rule for the whiskers', () => {
    const { outliers, low, high } = fixture.tukey;
    expect(outliers.length).toBeGreaterThan(0);
    expect(boxStats(withHoles(x))).toMatchObject({
      low,
      high,
      outliers: Float64Array.from(outliers),
    });
    expect(boxStats(x, { whiskers: 'range' })).toMatchObject({
      high: Math.max(...x),
      outliers: new Float64Array(0),
    });
    const ramp = core.linspace(0, 100, 101);
    expect(boxStats(ramp, { whiskers: [0.02, 0.99] })).toMatchObject({
      low: 2,
      high: 99,
      outliers: Float64Array.of(0, 1, 100),
    });
  });

  test('has NaN for no data', () => {
    expect(boxStats([NaN])).toMatchObject({
      count: 0,
      median: NaN,
      low: NaN,
      outliers: new Float64Array(0),
    });
  });
});

describe('groups', () => {
  const keys = [2.4, -0.5, 1.6, 2.4, NaN, 9];
  const values = [10, 5, 20, 30, 99, NaN];

  test.each([
    ['value', [-0.5, 1.6, 2.4], [5, 20, 20]],
    ['round', [-1, 2], [5, 20]],
    [{ width: 2, center: 1 }, [-1, 1, 3], [5, 20, 20]],
    [Math.sign, [-1, 1], [5, 20]],
  ])('by %o', (by, expectedKeys, means) => {
    expect(groupStats(keys, values, { by })).toMatchObject({
      keys: Float64Array.from(expectedKeys),
      mean: Float64Array.from(means),
    });
  });

  test('give the deviations of y and x, or box statistics', () => {
    const groups = groupStats(keys, values, { by: 'round' });
    expect([[...groups.count], [...groups.stdDev]]).toEqual([
      [1, 3],
      [NaN, 10],
    ]);
    expectClose([groups.xMean[1], groups.xStdDev[1]], [6.4 / 3, 0.8 / Math.sqrt(3)], 1e-14);
    expect(groupBoxStats(keys, values, { by: 'round' })).toMatchObject([
      { key: -1, median: 5 },
      { key: 2, q1: 15, high: 30 },
    ]);
  });
});

test('refuses wrong input by name', () => {
  expectThrows(() => quantile(x, 50), 'invalid-option', /p is 50, but must be a fraction/);
  expectThrows(
    () => quantile(x, 0.5, { method: 'lowest' }),
    'invalid-option',
    /Did you mean "lower"/,
  );
  expectThrows(
    () => boxStats(x, { whiskers: [0.9, 0.1] }),
    'invalid-option',
    /lower quantile first/,
  );
  expectThrows(() => mean([1, 2], { weights: [1, -1] }), 'invalid-data', /weights\[1\] is -1/);
  expectThrows(() => correlation([1, 2], [1]), 'length-mismatch', /x has 2 values and y has 1/);
});
