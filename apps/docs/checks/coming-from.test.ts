// What docs/coming-from.md says of Graticule's numbers.
import * as core from 'graticule/core';
import { expect, test } from 'vitest';

const { evaluate, fit, histogram, linspace, tabulate } = core;
const x = [0, 1, 2, 3, 4, 5];
const y = [1.1, 2.9, 7.6, 19.5, 56, 147];

test.each([
  ['log(e)', 1],
  ['log10(100)', 2],
  ['1e-12 == 2e-12', false],
  ['0/0 or false', false],
  ['7 % 4', 3],
  ['true + true', 2],
  ['sinc(1)', Math.sin(1)],
  ['round(2.5) - round(-0.5)', 4],
])('the formula %s gives %s', (formula, value) => {
  expect(evaluate(formula)).toBe(value);
});

test('there is no implicit product', () => {
  expect(() => evaluate('2x', { x: 3 })).toThrow(core.GraticuleError);
});

test('a sample outside a column is NaN', async () => {
  const store = core.createStore();
  store.addColumn('v', [1, 2]);
  store.derive('next', core.equationPlugin, { formula: '[v[x + 1]]', x: [0, 1] });
  await store.settled();
  expect([...store.column('next').values]).toEqual([2, NaN]);
});

test('an unreadable cell is NaN, and a time is in milliseconds', async () => {
  const table = await core.readTable(
    't,v\n1970-01-01T00:00:01,1\n1970-01-01T00:00:02,?\n1970-01-01T00:00:03,3\n',
  );
  expect([...table.column('t').values]).toEqual([1000, 2000, 3000]);
  expect([...table.column('v').values]).toEqual([1, NaN, 3]);
});

test('a spectrum is by default one padded segment, at a rate of 1', () => {
  const { frequency } = core.spectrum(tabulate(1000, Math.sin));
  expect([frequency.length, frequency[1]]).toEqual([513, 1 / 1024]);
});

test('power does not fall with the number of segments', () => {
  const sine = tabulate(4096, (row) => Math.sin((Math.PI * row) / 4));
  expect(core.max(core.spectrum(sine, { segmentLength: 64, output: 'power' }).values)).toBeCloseTo(
    0.5,
  );
});

test('a histogram has counts in 10 bins, and fractions of what it counted', () => {
  expect([...histogram(linspace(0, 9, 10)).values]).toEqual(Array(10).fill(1));
  const { values } = histogram([0, 1, NaN, 9], { bins: 2, range: [0, 1], normalize: 'fraction' });
  expect([...values]).toEqual([0.5, 0.5]);
});

test('sigma is absolute, weights are 1/σ², and with neither the errors are scaled', () => {
  const errorWith = (options) => fit({ x, y, model: 'a*exp(b*x)', ...options }).errors.b;
  const { reducedChiSquared } = fit({ x, y, model: 'a*exp(b*x)' });
  expect(errorWith({ sigma: 2 }) / errorWith({ sigma: 1 })).toBeCloseTo(2);
  expect(errorWith({ weights: x.map(() => 1 / 4) }) / errorWith({ sigma: 2 })).toBeCloseTo(1);
  expect((errorWith({}) / errorWith({ sigma: 1 })) ** 2).toBeCloseTo(reducedChiSquared);
});

test('a fit leaves out missing rows, and is to y itself, with R² about its mean', () => {
  const model = core.exponential({ offset: false });
  const result = fit({ x: [...x, 6], y: [...y, NaN], model });
  expect(result.dof).toBe(4);
  expect(result.chiSquared).toBeCloseTo(fit({ x, y, model: 'a*exp(b*x)' }).chiSquared);
  expect(result.rSquared).toBeCloseTo(1 - result.chiSquared / (5 * core.variance(y)), 10);
});

test('a narrow notch reaches 0', () => {
  const hum = tabulate(8192, (row) => Math.sin(2 * Math.PI * Math.sqrt(0.1 * 0.11) * row));
  const filtered = core.passFilter(hum, core.bandStop({ low: 0.1, high: 0.11 }));
  expect(core.rms(filtered.subarray(3000, 5000))).toBeLessThan(1e-6);
});

test('statistics skip what is not finite, and follow the stated conventions', () => {
  const values = [1, 2, 3, 4, NaN, Infinity];
  expect(core.summary(values)).toMatchObject({ mean: 2.5, median: 2.5, variance: 5 / 3 });
  expect([...core.quantile(values, [0.25, 0.75])]).toEqual([1.75, 3.25]);
  expect([...core.quantile(values, [0.25, 0.75], { method: 'lower' })]).toEqual([1, 3]);
  expect(core.skewness([0, 0, 3])).toBeCloseTo(2 / 2 ** 1.5);
  expect(core.variance([1])).toBeNaN();
  expect(core.correlation([1, 2, 3], [13, 12, 11])).toBeCloseTo(-1);
});

test("whiskers are Tukey's, and the notch is a half width", () => {
  expect(core.boxStats([1, 2, 3, 4, 100])).toMatchObject({
    high: 4,
    notch: expect.closeTo((1.58 * 2) / Math.sqrt(5)),
  });
});

test("a density has the area 1, and 1.06 times Scott's bandwidth", () => {
  const density = core.kde(x, { kernel: 'picard' });
  expect(core.sum(density.y) * (density.x[1] - density.x[0])).toBeCloseTo(1, 2);
  expect(density.bandwidth).toBeCloseTo(1.06 * core.stdDev(x) * 6 ** -0.2);
  expect(core.kde(x, { cumulative: true }).y.at(-1)).toBe(1);
});

test('the lag is positive where the first signal comes later', () => {
  const { lag, values } = core.crossCorrelation([0, 0, 1, 0], [1, 0, 0, 0]);
  expect(lag[core.argMax(values)]).toBe(2);
});

test('a periodogram is in cycles, about the mean', () => {
  const time = tabulate(200, (row) => row + 0.3 * Math.sin(row * row));
  const signal = time.map((t) => 50 + Math.sin(2 * Math.PI * 0.1 * t));
  const { frequency, values } = core.lombScargle(time, signal);
  expect(frequency[core.argMax(values)]).toBeCloseTo(0.1);
});

test('a convolution keeps its length, and a transfer function has rising powers', () => {
  expect(core.convolve(x, [1, 1, 1])).toHaveLength(x.length);
  const step = tabulate(200, () => 1);
  expect(core.transferFilter(step, { numerator: [1], denominator: [2, 5] }).at(-1)).toBeCloseTo(
    0.5,
  );
});

test('logspace takes its ends, and erase leaves out its end', () => {
  expect(core.logspace(1, 100, 3)[1]).toBeCloseTo(10);
  const column = new core.Column(x);
  column.erase(1, 3);
  expect([...column.values]).toEqual([0, 3, 4, 5]);
});
