import { expect, test } from 'vitest';
import { cumulativeAverage, cumulativeSum, derivative, unwind } from '../../index';
import { expectClose, expectThrows } from '../../testing/expect';
import fixture from './calculus.fixture.json';

const { values, x } = fixture;

test("equals NumPy's gradient, cumsum and unwrap", () => {
  expectClose(derivative(values, { dx: 0.5, method: 'central' }), fixture.gradient, 1e-14);
  expectClose(derivative(values, { x, method: 'central' }), fixture.unevenGradient, 1e-13);
  expectClose(cumulativeSum(values, { dx: 0.5 }), fixture.sum, 1e-14);
  expectClose(unwind(fixture.angles), fixture.unwrapped, 1e-14);
});

test('a forward difference repeats its last slope, and is missing beside a hole', () => {
  expect([...derivative([0, 1, null, 9, 16], { dx: 0.5 })]).toEqual([2, NaN, NaN, 14, 14]);
});

test('a long sum does not drift', () => {
  expect(cumulativeSum(new Float64Array(1e6).fill(0.1)).at(-1)).toBe(100_000);
});

test('a cumulative average bridges holes', () => {
  expect([...cumulativeAverage([2, null, 6, 12])]).toEqual([2, 3, 4, 6]);
});

test('unwind finds a wrap within a hole, and repeats the value before one out of range', () => {
  expect([...unwind([340, 350, null, 10, 999, 20])]).toEqual([340, 350, 360, 370, 370, 380]);
  expect([...unwind([-3, 3, -2], { range: [-4, 4], jump: 0.7 })]).toEqual([-3, -5, -10]);
});

test('refuses a step of 0, an x of another length and an empty range', () => {
  expectThrows(() => derivative(values, { dx: 0 }), 'invalid-option', /dx is 0/);
  expectThrows(() => derivative(values, { x: [1] }), 'length-mismatch', /x has 1 value/);
  expectThrows(() => unwind(values, { range: [0, 0] }), 'invalid-option', /above its start/);
});
