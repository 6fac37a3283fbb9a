import { expect, test } from 'vitest';
import * as core from '../../index';
import { expectClose, expectThrows } from '../../testing/expect';
import fixture from './convolution.fixture.json';

const { addNoise, autocorrelation, convolve, crossCorrelation, deconvolve, tabulate } = core;
const bell = (length, center, sigma) =>
  tabulate(length, (row) => Math.exp(-0.5 * ((row - center) / sigma) ** 2));

test.each(fixture.cases)("equals SciPy's for $a.length and $b.length values", (expected) => {
  const { a, b } = expected;
  expectClose(convolve(a, b), expected.same, 1e-13);
  expectClose(convolve(a, b, { mode: 'full' }), expected.full, 1e-13);
  expectClose(deconvolve(expected.full, b, { mode: 'full' }), a, 1e-10);
  const { lag, values } = crossCorrelation(a, b);
  expect([...lag]).toEqual(expected.lag);
  expectClose(values, expected.correlation, 1e-13);
  expectClose(autocorrelation(a).values, expected.autocorrelation, 1e-13);
});

test.each([[[1, 1]], [[1, -1]], [[0.25, 0.5, 0.25]], [[1, 1, 1, 1]]])(
  'deconvolve undoes %j, which has no response at some frequency',
  (kernel) => {
    const signal = [0, 0, 0, 4, -1, 7, 2, 2, 0, 0, 0];
    expectClose(deconvolve(convolve(signal, kernel), kernel), signal, 1e-11);
  },
);

test('regularization recovers a blurred peak from noise', () => {
  const [peak, kernel] = [bell(200, 90, 4), bell(31, 15, 3)];
  const measured = addNoise(convolve(peak, kernel), { sigma: 0.01 });
  expectClose(deconvolve(measured, kernel, { regularization: 1e-3 }), peak, 0.03);
  expect(core.max(deconvolve(measured, kernel))).toBeGreaterThan(10);
});

test('a normalised correlation peaks near 1, at the delay of the first signal', () => {
  const noise = addNoise(new Float64Array(5007).fill(100));
  const options = { maxLag: 10, removeMean: true, normalize: true };
  const { lag, values } = crossCorrelation(noise.slice(0, -7), noise.slice(7), options);
  expect([lag[0], lag[core.argMax(values)], lag.at(-1)]).toEqual([-10, 7, 10]);
  expect(core.max(values)).toBeCloseTo(1, 2);
});

test('refuses a kernel that is empty, zero or too long', () => {
  expectThrows(() => convolve([1], []), 'not-enough-data', /kernel has no values/);
  expectThrows(() => deconvolve([1, 2], [0]), 'invalid-data', /kernel is all 0/);
  expectThrows(() => deconvolve([1], [1, 2], { mode: 'full' }), 'not-enough-data', /kernel's 2/);
});
