import { expect, test, vi } from 'vitest';
import * as core from '../../index';
import { expectClose, expectRelative, expectThrows } from '../../testing/expect';
import { revive } from '../built-in/revive';

const { createStore, defineLinearModel, defineModel, definePassFilter } = core;
const { fit, gaussian, linspace, passFilter, polynomial, runPlugin } = core;

const x = linspace(0, 5, 40);
const y = core.addNoise(
  x.map((at) => 3 * Math.exp(-0.8 * at) + 1),
  { sigma: 0.01 },
);

const DECAY = {
  name: 'decay',
  parameters: ['scale', 'lambda', 'offset'],
  f: (at, { scale, lambda, offset }) => scale * Math.exp(-lambda * at) + offset,
};
const slopes = (at, { scale, lambda }) => ({
  scale: Math.exp(-lambda * at),
  lambda: -at * scale * Math.exp(-lambda * at),
  offset: 1,
});

const powers = defineLinearModel({
  name: 'powers',
  inputs: { order: { kind: 'scalar', default: 2, min: 0, integer: true } },
  basis: ({ order }) => Array.from({ length: order + 1 }, (_, n) => (at) => at ** n),
});

const scaled = definePassFilter({
  name: 'scaled',
  inputs: { cutoff: { kind: 'scalar' }, factor: { kind: 'scalar', default: 2 } },
  gain: (frequency, { cutoff, factor }) => factor / (1 + (frequency / cutoff) ** 8),
});

test("a model's own derivatives are used, and differences give the same fit", () => {
  const derivatives = vi.fn(slopes);
  const reference = fit({ x, y, model: 'scale*exp(-lambda*x) + offset' });
  for (const kit of [defineModel(DECAY), defineModel({ ...DECAY, derivatives })]) {
    const result = fit({ x, y, model: kit() });
    expectClose(Object.values(result.parameters), Object.values(reference.parameters), 1e-8);
    expectClose(result.covariance, reference.covariance, 1e-7);
  }
  expect(derivatives).toHaveBeenCalled();
});

test("a model's guess gets it where a start of 1 does not", () => {
  const wave = { name: 'wave', parameters: ['k'], f: (at, { k }) => Math.sin(k * at) };
  const data = { x, y: x.map((at) => Math.sin(9 * at)) };
  const guess = () => [{ k: 3 }, { k: 8.8 }];
  expect(fit({ ...data, model: defineModel(wave) }).rSquared).toBeLessThan(0.5);
  expectRelative(fit({ ...data, model: defineModel({ ...wave, guess }) }).parameters.k, 9, 1e-12);
});

test('an array that a model returns is left as it is', () => {
  const model = { ...defineModel({ ...DECAY, parameters: [] })(), evaluate: (points) => points.x };
  const own = x.slice();
  expect(fit({ x: own, y, model }).fitted).toEqual(x);
  expect(own).toEqual(x);
});

test('a linear kit takes its inputs by name, as one number, or by default', () => {
  const coefficients = (model) => Object.values(fit({ x, y, model }).parameters);
  expectClose(coefficients(powers({ order: 3 })), coefficients(polynomial(3)), 1e-12);
  expectClose(coefficients(powers(1)), coefficients(polynomial(1)), 1e-12);
  expectClose(coefficients(powers), coefficients(polynomial(2)), 1e-12);
  expectThrows(() => powers(-1), 'invalid-option', /powers: order is -1, but must be at least 0/);
});

test("a model kit is a plugin, whose inputs may follow a store's scalars", async () => {
  const store = createStore({ plugins: [powers, scaled] });
  const order = store.addScalar('order', 1);
  const trend = store.derive('trend', store.plugins[0], { x, y, order: 'order', sigma: 0.01 });
  await store.settled();
  expect(trend.result.parameters).toEqual(fit({ x, y, sigma: 0.01, model: powers(1) }).parameters);

  order.set(3);
  await store.settled();
  const expected = fit({ x, y, sigma: 0.01, model: powers(3) });
  for (const output of ['fitted', 'residuals', 'covariance']) {
    expect(store.column(`trend.${output}`).values).toEqual(expected[output]);
  }
  expect(store.scalar('trend.reducedChiSquared').value).toBe(expected.reducedChiSquared);
  expect(trend.result.predict(2)).toBe(expected.predict(2));
});

test('a filter kit works in passFilter and as a plugin, and its cutoff is checked', async () => {
  const doubled = passFilter(y, core.lowPass(0.1)).map((value) => 2 * value);
  expectClose(passFilter(y, scaled({ cutoff: 0.1 })), doubled, 1e-14);
  const { values } = await runPlugin(scaled, { values: y, cutoff: 10, sampleRate: 100 });
  expectClose(values, doubled, 1e-14);
  expectThrows(() => passFilter(y, scaled(0.7)), 'invalid-option', /scaled: cutoff is 0.7/);
});

test('a built-in model or filter comes back from its name and options, as JSON', () => {
  const saved = ({ name, options }) => revive(JSON.parse(JSON.stringify({ name, options })));
  const model = core.sumOfModels(core.exponential({ offset: false }), polynomial(0));
  expect(fit({ x, y, model: saved(model) }).parameters).toEqual(fit({ x, y, model }).parameters);
  const filter = core.bandStop({ low: 0.1, high: 0.2, order: 2 });
  expect(passFilter(y, saved(filter))).toEqual(passFilter(y, filter));
});

test.each([
  [() => defineModel({ name: 'm', parameters: ['a'] }), /defineModel m: f is undefined/],
  [() => defineModel({ ...DECAY, derivative: slopes }), /Did you mean "derivatives"/],
  [() => defineModel({ ...DECAY, inputs: { n: { kind: 'number' } } }), /inputs.n.kind cannot be/],
  [() => defineLinearModel({ name: 'm', basis: [1] })(), /basis function c0 is 1/],
  [() => definePassFilter({ name: 'f' }), /gain is undefined/],
  [() => gaussian({ ofset: false }), /Did you mean "offset"/],
])('refuses %s', (call, message) => {
  expectThrows(call, 'invalid-option', message);
});
