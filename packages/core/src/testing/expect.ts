import { expect } from 'vitest';
import { GraticuleError } from '../index';

/** Seeded, so that a failure comes again. */
export const PROPERTY = { seed: 20_261, numRuns: 200 };

/** Every value is within `tolerance` of the largest expected one. `null` is NaN. */
export function expectClose(actual, expected, tolerance) {
  const wanted = Array.from(expected, (value) => value ?? NaN);
  expect(Array.from(actual, Number.isNaN)).toEqual(wanted.map(Number.isNaN));
  const peak = wanted.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  const worst = wanted.reduce(
    (most, value, i) => Math.max(most, Math.abs(actual[i] - value) || 0),
    0,
  );
  expect(worst).toBeLessThanOrEqual(tolerance * peak);
}

export function expectRelative(actual, expected, tolerance) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * (Math.abs(expected) || 1));
}

function expectError(error, code, message) {
  expect(error).toBeInstanceOf(GraticuleError);
  expect(error.message).toMatch(message);
  expect(error.code).toBe(code);
}

export function expectThrows(action, code, message) {
  let thrown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expectError(thrown, code, message);
}

export async function expectRejects(promise, code, message) {
  expectError(await promise.catch((error) => error), code, message);
}
