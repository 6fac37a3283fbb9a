import { describe, expect, test } from 'vitest';
import { kde, kde2d, linspace, tabulate } from '../../index';
import { expectClose, expectThrows } from '../../testing/expect';
import fixture from './kde.fixture.json';
import { KERNEL_NAMES } from './kernels';

const { x, y, at } = fixture;

test.each(fixture.kernels)(
  "the $kernel kernel equals SciPy's distribution",
  ({ kernel, density, cumulative }) => {
    expectClose(kde([...x, NaN], { kernel, bandwidth: 0.8, at }).y, density, 1e-12);
    expectClose(kde(x, { kernel, bandwidth: 0.8, at, cumulative: true }).y, cumulative, 1e-12);
  },
);

test('the tricube kernel has its closed form, and the same as a function of your own', () => {
  const tricube = (t) => (70 / 81) * Math.max(0, 1 - Math.abs(t) ** 3) ** 3;
  const points = linspace(-1.5, 1.5, 13);
  expectClose(
    kde([0], { kernel: 'tricube', bandwidth: 1, at: points }).y,
    points.map(tricube),
    1e-15,
  );
  const integral = (kernel) => kde(x, { kernel, bandwidth: 0.8, at, cumulative: true }).y;
  expectClose(integral(tricube), integral('tricube'), 1e-8);
});

test("the automatic bandwidth gives gaussian_kde's estimate", () => {
  expectClose(kde(x, { at }).y, fixture.automatic, 1e-12);
});

describe.each(KERNEL_NAMES)('%s', (kernel) => {
  test('has a cumulative form that rises to 1', () => {
    const rising = kde(x, { kernel, cumulative: true }).y;
    expect(rising.at(-1)).toBe(1);
    expect([...rising].filter((value, i) => value < rising[i - 1] - 1e-15)).toEqual([]);
  });

  test.each([
    ['smooth data', (i) => 3 * Math.sin(i * i)],
    ['tied data on an offset', (i) => 1e9 + [0, 0.3137, 0.3137, 0.3137, 2][i % 5]],
  ])('is binned within 0.1%% of the exact peak, for %s', (_, valueAt) => {
    // Repeating the values leaves the density as it is, but makes the data long enough to bin.
    const few = tabulate(500, valueAt);
    const many = tabulate(40_000, (i) => few[i % 500]);
    for (const cumulative of [false, true]) {
      const options = {
        kernel,
        bandwidth: 0.4,
        at: linspace(few[0] - 1, few[0] + 1.6274, 201),
        cumulative,
      };
      expectClose(kde(many, options).y, kde(few, options).y, 1e-3);
    }
  });
});

test('copes with one value, no value, and a far outlier', () => {
  expect(kde([5]).y.every(Number.isFinite)).toBe(true);
  expect(kde([], { at: 2 }).y).toEqual(Float64Array.of(NaN, NaN));
  const values = tabulate(20_000, (i) => (i === 0 ? 1e15 : 0));
  expectClose(
    kde(values, { bandwidth: 1, at: [0] }).y,
    [19_999 / 20_000 / Math.sqrt(2 * Math.PI)],
    1e-10,
  );
});

test("kde2d equals a mean of SciPy's normal distributions, and has the volume 1", () => {
  const result = kde2d([...x, 50], [...y, NaN], {
    x: { at: 5, range: [0, 8] },
    y: { at: 4, range: [-1, 5] },
  });
  expectClose(result.values, fixture.plane, 1e-12);
  expect(result).toMatchObject({ width: 5, height: 4, x0: 0, y0: -1, dx: 2, dy: 2 });

  const { values, dx, dy } = kde2d(x, y, { kernel: 'quartic' });
  expect(values.reduce((sum, value) => sum + value) * dx * dy).toBeCloseTo(1, 3);
});

test('refuses wrong options', () => {
  expectThrows(() => kde(x, { kernel: 'gauss' }), 'invalid-option', /Did you mean "gaussian"/);
  expectThrows(() => kde(x, { bandwidth: 0 }), 'invalid-option', /bandwidth is 0/);
  expectThrows(() => kde(x, { at: 1e9 }), 'invalid-option', /from 2 to 1048576/);
  expectThrows(() => kde2d(x, y, { x: { at: 1e6 } }), 'invalid-option', /from 2 to 4096/);
});

test('blames the data, and no option, when its variance overflows', () => {
  const wide = [-1e308, 0, 1e308];
  expectThrows(() => kde(wide), 'invalid-data', /^kde: .*variance overflows/);
  expectThrows(() => kde(wide, { at: [0] }), 'invalid-data', /variance overflows/);
  expectThrows(() => kde2d([1, 2, 3], wide), 'invalid-data', /^kde2d y: .*variance overflows/);
});
