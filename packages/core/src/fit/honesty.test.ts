import { expect, test } from 'vitest';
import {
  addNoise,
  Column,
  exponential,
  fit,
  fitPlugin,
  gaussian,
  linspace,
  polynomial,
  runPlugin,
} from '../index';
import { expectRelative, expectThrows } from '../testing/expect';

const x = linspace(0, 10, 50);
const y = addNoise(
  x.map((at) => 4 * Math.exp(-at / 2.5) + 1),
  { sigma: 0.02 },
);
const DECAY = 'a*exp(-x/tau)+c';

test('a column of text is refused, though its indices would fit', async () => {
  const text = new Column([0, 1, 2], { categories: ['1 V', '4 V', '9 V'] });
  const numbers = [1, 2, 3];
  const model = 'a*x+b';
  const message = 'y holds text, such as "1 V"';
  expect(() => fit({ x: numbers, y: text, model })).toThrow(message);
  expect(() => fit({ x: text, y: numbers, model })).toThrow('x holds text');
  expect(() => fit({ x: numbers, y: numbers, sigma: text, model })).toThrow('sigma holds text');
  await expect(runPlugin(fitPlugin, { x: numbers, y: text, model })).rejects.toThrow(message);
  expect(fit({ x: numbers, y: text.values, model }).predict(5)).toBeCloseTo(4);
});

test('a fit that runs out of iterations says so', () => {
  const result = fit({ x, y, model: DECAY, initial: { a: 1, tau: 40, c: 0 }, maxIterations: 2 });
  expect(result).toMatchObject({ converged: false, iterations: 2 });
  expect(result.warnings[0]).toMatch(/not converged after 2 iterations/);
});

test.each([
  ['a*b*exp(-x/tau)+c', 'a, b'],
  ['a*exp(-(x-x0)/tau)+c', 'a, x0'],
  ['a*exp(-x/tau)+c+d', 'c, d'],
  ['a*exp(-x/tau)+c+0*idle', 'idle'],
])('%s names what the data do not determine', (model, names) => {
  const { warnings, errors, parameters } = fit({ x, y, model });
  expect(warnings).toEqual([expect.stringContaining(`do not determine ${names}:`)]);
  expect(
    Object.keys(errors)
      .filter((name) => errors[name] === Infinity)
      .join(', '),
  ).toBe(names);
  expectRelative(parameters.tau, 2.5, 0.02);
});

test('a peak is not claimed in data that have none', () => {
  expect(fit({ x, y: x.map(() => 3), model: gaussian() }).warnings).not.toEqual([]);
});

test('a formula with no initial finds a decay of nanoseconds, and a peak far from 1', () => {
  const decay = fit({ x: x.map((at) => at * 1e-9), y, model: DECAY });
  expectRelative(decay.parameters.tau, 2.5e-9, 0.02);
  const peak = fit({
    x: x.map((at) => at + 500),
    y: x.map((at) => 4 * Math.exp(-((at - 3) ** 2)) + 1),
    model: 'a*exp(-((x - m)/s)^2) + c',
  });
  expectRelative(peak.parameters.m, 503, 1e-12);
  expect([decay.warnings, peak.warnings]).toEqual([[], []]);
});

test('an exact fit with a parameter of 0 is not doubted', () => {
  const centred = linspace(-5, 5, 41);
  const bell = centred.map((at) => Math.exp(-at * at));
  expect(fit({ x: centred, y: bell, model: gaussian() }).warnings).toEqual([]);
});

test('a parameter on its bound is named', () => {
  const { parameters, warnings } = fit({ x, y, model: DECAY, bounds: { c: [1.2, Infinity] } });
  expect(parameters.c).toBe(1.2);
  expect(warnings).toEqual([expect.stringMatching(/^c is on its bound, 1.2/)]);
  expect(fit({ x, y, model: DECAY, bounds: { c: [0, 2] } }).warnings).toEqual([]);
});

test('a fixed parameter keeps its value, has no error and costs no degree of freedom', () => {
  const result = fit({ x, y, model: DECAY, initial: { c: 1 }, fixed: ['c'] });
  expect(result).toMatchObject({ parameters: { c: 1 }, errors: { c: 0 }, dof: 48 });
  const line = fit({ x: [1, 2, 3], y: [3, 5, 7], model: polynomial(1), fixed: { c0: 1 } });
  expect(line.parameters).toEqual({ c0: 1, c1: 2 });
});

test('a range fits only its rows, and predicts them all', () => {
  const spoilt = y.map((value, row) => (x[row] > 6 ? 100 : value));
  const result = fit({ x, y: spoilt, model: DECAY, range: [-Infinity, 6] });
  const cut = fit({ x: x.slice(0, 30), y: y.slice(0, 30), model: DECAY });
  expect([result.parameters, result.dof]).toEqual([cut.parameters, 27]);
  expect(result.residuals.at(-1)).toBe(100 - cut.predict(10));
});

test.each(['huber', 'lp'])('with no sigma, the %s loss ignores outliers on a line', (loss) => {
  const line = addNoise(
    x.map((at) => 1 + 2 * at),
    { sigma: 0.01 },
  )
    .with(45, 500)
    .with(3, -200);
  const { parameters, errors, converged } = fit({ x, y: line, model: polynomial(1), loss });
  expect(Math.abs(parameters.c1 - 2)).toBeLessThan(0.003);
  expect([converged, errors.c1 < 0.003]).toEqual([true, true]);
});

test('an exponential at x near 1.7e12 has the right parameters', () => {
  const times = linspace(1.7e12, 1.7e12 + 10_000, 101);
  const decay = times.map((at) => 4 * Math.exp(-(at - 1.7e12) / 2500) + 1);
  const { parameters } = fit({ x: times, y: decay, model: exponential() });
  for (const [name, value] of Object.entries({
    amplitude: 4,
    origin: 1.7e12,
    tau: 2500,
    offset: 1,
  })) {
    expectRelative(parameters[name], value, 1e-10);
  }
});

test('a line as a formula has the slope 2 at x near 1e10, with no start', () => {
  const far = linspace(1e10, 1e10 + 10, 11);
  const result = fit({ x: far, y: far.map((at) => 2 * (at - 1e10) + 3), model: 'm*x + b' });
  expectRelative(result.parameters.m, 2, 1e-10);
  expect(result).toMatchObject({ converged: true, warnings: [] });
});

test.each([
  ['a*x*x + c + x*b', { a: 3, c: 1, b: -2 }],
  ['a*x^2 + b*x + c + x', { a: 3, b: -3, c: 1 }],
  ['a*x^2 - b*x + c', { a: 3, b: 2, c: 1 }],
  ['a*x^2 + 2*b*x + c', { a: 3, b: -1, c: 1 }],
])('%s is solved directly, as it is written', (model, truth) => {
  const { parameters, iterations } = fit({ x, y: x.map((at) => 3 * at * at - 2 * at + 1), model });
  for (const name in truth) expectRelative(parameters[name], truth[name], 1e-12);
  expect(iterations).toBe(0);
});

test("a formula's parameters are in order of first appearance, and e is one only if given", () => {
  const names = (options) => Object.keys(fit({ x, y, ...options }).parameters);
  expect(names({ model: 'z + c*e^(-x/a) + 0*pi' })).toEqual(['z', 'c', 'a']);
  expect(names({ model: 'a*exp(-x/e) + c', initial: { e: 2 } })).toEqual(['a', 'e', 'c']);
});

test.each([
  [{ model: 'a*log(x - b)' }, 'invalid-data', /gives NaN at x = 0, starting from a = 1, b = 1/],
  [{ model: DECAY, x: [1, 2], y: [1, 2] }, 'not-enough-data', /3 parameters.*2 complete rows/],
  [{ model: DECAY, sigma: -1 }, 'invalid-data', /is -1, but a standard deviation must be above 0/],
  [{ model: DECAY, initial: { tua: 1 } }, 'unknown-name', /Did you mean "tau"/],
  [{ model: DECAY, fixed: ['c'] }, 'invalid-option', /c is fixed, but has no value/],
  [
    { model: DECAY, initial: { c: 3 }, bounds: { c: [0, 1] } },
    'invalid-option',
    /within its bounds/,
  ],
  [{ model: DECAY, range: [5, 1] }, 'invalid-option', /range is \[5, 1\], .*the lower first/],
  [{ model: DECAY, range: [null, 5] }, 'invalid-option', /range is \[null, 5\]/],
  [
    { model: DECAY, x: [1, 2, 3, 4], y: [8, 4, 2, 1], range: [5, 6] },
    'not-enough-data',
    /the range \[5, 6\] has 0 complete rows. Widen it: x runs from 1 to 4/,
  ],
  [
    { model: DECAY, x: [1, 2, 3, 4], y: [8, 4, 2, 1], range: [2.5, Infinity] },
    'not-enough-data',
    /3 parameters, but the range \[2.5, Infinity\] has 2 complete rows/,
  ],
  [{ model: DECAY, x: [1, 2], y: [1, 2], range: [0, 9] }, 'not-enough-data', /the data has 2/],
  [{ model: DECAY, x: [], y: [], range: [0, 9] }, 'not-enough-data', /the data has 0/],
  [{ model: 'a*t + b' }, 'invalid-formula', /has no x, so a, t, b are all parameters/],
  [{ model: '2x' }, 'invalid-formula', /character 2/],
])('refuses %j', (options, code, message) => {
  expectThrows(() => fit({ x, y, ...options }), code, message);
});
