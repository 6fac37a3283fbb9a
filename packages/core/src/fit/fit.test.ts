import { describe, expect, test } from 'vitest';
import { hasSharedData } from '../../../../scripts/testing/shared-data';
import { fit, linspace, polynomial } from '../index';
import { expectClose, expectRelative, expectThrows } from '../testing/expect';
import { readNist } from '../testing/nist';
import fixture from './polynomial.fixture.json';

const { x, y, sigma } = fixture;

test.each(fixture.cases)(
  "equals NumPy's polyfit at order $order, weighted: $weighted",
  (expected) => {
    const result = fit({
      x,
      y,
      model: polynomial(expected.order),
      sigma: expected.weighted ? sigma : undefined,
    });
    expectClose(Object.values(result.parameters), expected.parameters, 1e-11);
    expectClose(result.covariance, expected.covariance, 1e-10);
    expectClose(result.residuals, expected.residuals, 1e-11);
    expectRelative(result.errors.c0, Math.sqrt(expected.covariance[0]), 1e-10);
    expectRelative(result.reducedChiSquared, expected.chiSquared / (39 - expected.order), 1e-12);
    expect(result.rSquared).toBeCloseTo(expected.rSquared, 12);
    expect(result).toMatchObject({ dof: 39 - expected.order, converged: true, warnings: [] });
  },
);

test('takes weights as 1/σ², and one sigma for all rows', () => {
  const model = polynomial(0);
  const weighted = fit({ x: [0, 1], y: [1, 5], weights: [3, 1], model });
  expect([weighted.parameters.c0, weighted.errors.c0]).toEqual([2, 0.5]);
  expect(fit({ x: [0, 1, 2, 3], y: [1, 2, 3, 4], sigma: 2, model }).errors.c0).toBe(1);
});

test('leaves out rows with a missing value, and keeps their place', () => {
  const result = fit({ x: [0, 1, NaN, 3, 4], y: [1, null, 100, 7, 9], model: polynomial(1) });
  expectClose(result.fitted, [1, 3, NaN, 7, 9], 1e-15);
  expect(Array.from(result.residuals, Number.isNaN)).toEqual([false, true, true, false, false]);
  expect(result.dof).toBe(1);
});

test('finds a slope of 2 at x near 1e10', () => {
  const far = linspace(1e10, 1e10 + 10, 11);
  const { parameters } = fit({
    x: far,
    y: far.map((value) => 2 * (value - 1e10) + 3),
    model: polynomial(1),
  });
  expect(parameters).toEqual({ c0: 3 - 2e10, c1: 2 });
});

test('predicts a cubic in timestamps, where its parameters would cancel', () => {
  const cubic = (time) => ((time - 1.7e12) / 1000) ** 3;
  const times = linspace(1.7e12, 1.7e12 + 9000, 10);
  const { predict } = fit({ x: times, y: times.map(cubic), model: polynomial(3) });
  expectRelative(predict(1.7e12 + 2500), 2.5 ** 3, 1e-12);
  expectClose(predict([1.7e12 + 2000, null]), [8, NaN], 1e-12);
});

test('warns when the curve must pass through every point', () => {
  const result = fit({ x: [0, 1], y: [1, 3], model: polynomial(1) });
  expect(result.warnings).toEqual([expect.stringContaining('as many parameters as points')]);
  expect(result.errors.c1).toBeNaN();
});

test('does not claim success after an overflow', () => {
  expect(fit({ x: [0, 1, 2], y: [1e308, -1e308, 1e308], model: polynomial(1) }).converged).toBe(
    false,
  );
});

test.each([
  [{ y: [1, 2] }, 'length-mismatch', /fit: x has 3 values and y has 2\. Trim them/],
  [{ sigma: [1, 0, 1] }, 'invalid-data', /sigma\[1\] is 0/],
  [{ weights: [1, -1, 1] }, 'invalid-data', /weights\[1\] is -1/],
  [{ sigma: 1, weights: [1, 1, 1] }, 'invalid-option', /not both/],
  [{ sigmas: 1 }, 'invalid-option', /Did you mean "sigma"/],
  [{ model: Math.sin }, 'invalid-option', /model is a function/],
  [{ model: polynomial(3) }, 'not-enough-data', /4 parameters, but the data has 3 complete rows/],
  [{ x: [5, 5, 5] }, 'not-enough-data', /too few distinct values/],
  [{ x: [0.1, 0.7, 0.1], model: polynomial(2) }, 'not-enough-data', /too few distinct values/],
])('refuses %o', (change, code, message) => {
  expectThrows(
    () => fit({ x: [1, 2, 3], y: [1, 2, 3], model: polynomial(1), ...change }),
    code,
    message,
  );
});

describe.skipIf(!hasSharedData)("NIST's certified polynomials", () => {
  const sets = [
    'Norris',
    'Pontius',
    'Filip',
    'Wampler1',
    'Wampler2',
    'Wampler3',
    'Wampler4',
    'Wampler5',
  ];
  test.each(sets)('%s to 12 digits', (name) => {
    const { header, columns } = readNist(`linear/${name}`);
    const certified = header
      .filter((line) => /^\s*B\d+\s/.test(line))
      .map((line) => line.trim().split(/\s+/));
    const result = fit({ x: columns[1], y: columns[0], model: polynomial(certified.length - 1) });
    for (const [power, [, value, error]] of certified.entries()) {
      expectRelative(result.parameters[`c${power}`], Number(value), 1e-12);
      expectRelative(result.errors[`c${power}`], Number(error), 1e-9);
    }
  });
});
