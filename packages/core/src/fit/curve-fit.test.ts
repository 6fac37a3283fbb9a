import { describe, expect, test } from 'vitest';
import * as core from '../index';
import { twoSidedQuantile } from '../stats/student';
import { expectClose, expectRelative } from '../testing/expect';
import { seeded } from '../testing/random';
import fixture from './curve-fit.fixture.json';

const { fit, gaussian, linspace } = core;
const { x, sigma, at, spoilt } = fixture;
const DECAY = 'a*exp(-x/tau)+c';

function expectParameters({ parameters }, expected, tolerance) {
  expected.forEach((value, i) => expectRelative(Object.values(parameters)[i], value, tolerance));
}

describe.each(fixture.cases)('$model, weighted: $weighted', (expected) => {
  const { y, weighted } = expected;
  const model = core[expected.model]?.() ?? expected.model;
  const result = fit({ x, y, model, sigma: weighted ? sigma : undefined });

  test("has the parameters, covariance and χ²/ν of SciPy's curve_fit", () => {
    expectParameters(result, expected.parameters, 1e-7);
    expectClose(result.covariance, expected.covariance, 1e-7);
    expectRelative(result.reducedChiSquared, expected.reducedChiSquared, 1e-12);
    expect(result).toMatchObject({ converged: true, warnings: [] });
  });

  test("has the bands that follow from SciPy's covariance", () => {
    const bands = {
      confidence: result.confidenceBand(at, { level: 0.9 }),
      prediction: result.predictionBand(at, { level: 0.9, sigma: weighted ? 0.2 : undefined }),
    };
    for (const [name, { low, high }] of Object.entries(bands)) {
      expectClose(
        high.map((edge, i) => edge - expected.predicted[i]),
        expected[name],
        1e-6,
      );
      expectClose(
        low.map((edge, i) => expected.predicted[i] - edge),
        expected[name],
        1e-6,
      );
    }
    expect(result.confidenceBand(at[1], { level: 0.9 }).low).toBe(bands.confidence.low[1]);
  });
});

test.each(fixture.quantiles)("Student's t holds $level at ν = $dof", ({ level, dof, t }) => {
  expectRelative(twoSidedQuantile(level, dof), t, 1e-9);
});

test("a line's confidence band has its closed form, at timestamps too", () => {
  const times = linspace(1.7e12, 1.7e12 + 4, 5);
  const { confidenceBand } = fit({
    x: times,
    y: [1, 3, 2, 5, 4],
    sigma: 2,
    model: core.polynomial(1),
  });
  const { low, high } = confidenceBand(1.7e12 + 7);
  expectRelative((high - low) / 2, 1.959_963_984_54 * 2 * Math.sqrt(1 / 5 + 5 ** 2 / 10), 1e-10);
});

test.each([
  ['huber', { loss: 'huber' }],
  ['lp', { loss: 'lp', p: 1.5 }],
  ['bounded', { bounds: { tau: [0.1, 2] } }],
  ['fixed', { fixed: { c: 1 } }],
])("the %s fit of data with outliers is SciPy's", (name, options) => {
  const result = fit({ x, y: spoilt.y, sigma: 0.1, model: DECAY, ...options });
  expectParameters(result, spoilt[name], 1e-6);
  expect(result.converged).toBe(true);
});

test.each([
  ['given sigmas', (scatter) => ({ sigma: scatter })],
  ['the scatter', () => ({})],
  ["Huber's loss", () => ({ loss: 'huber', tolerance: 1e-3 })],
])(
  'in 1,000 noisy fits, errors from %s hold the truth about 68 times in 100',
  (_, options) => {
    const random = seeded(5);
    const truth = { amplitude: 5, center: 4, sigma: 1, offset: 2 };
    const points = linspace(0, 10, 60);
    const hits = { amplitude: 0, center: 0, sigma: 0, offset: 0 };
    for (let run = 0; run < 1000; run++) {
      const y = points.map((p) => 5 * Math.exp(-0.5 * (p - 4) ** 2) + 2 + 0.2 * random.normal());
      const { parameters, errors } = fit({ x: points, y, model: gaussian(), ...options(0.2) });
      for (const name in truth) {
        if (Math.abs(parameters[name] - truth[name]) < errors[name]) hits[name]++;
      }
    }
    // A count of 683 in 1,000 scatters by 15.
    expect(Object.entries(hits).filter(([, count]) => Math.abs(count - 683) > 45)).toEqual([]);
  },
  60_000,
);
