import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  boxcar,
  despike,
  exponentialSmoothing,
  mean,
  median,
  movingAverage,
  movingMedian,
  tabulate,
} from '../../index';
import { expectClose, expectThrows, PROPERTY } from '../../testing/expect';
import fixture from './smoothing.fixture.json';

const { values } = fixture;

const trailing = (all, row, width) => all.slice(Math.max(0, row + 1 - width), row + 1);

function centred(all, row, width) {
  const reach = Math.min((width - 1) >> 1, row, all.length - 1 - row);
  return all.slice(row - reach, row + reach + 1);
}

const newestHeaviest = (window) => mean(window, { weights: window.map((_, i) => i + 1) });

test("equals SciPy's filters", () => {
  expectClose(boxcar(values, { width: 7 }).slice(3, -3), fixture.boxcar, 1e-14);
  expectClose(movingMedian(values, { width: 7, centered: true }).slice(3, -3), fixture.median, 0);
  expectClose(exponentialSmoothing(values, { alpha: 0.3 }), fixture.exponential, 1e-14);
});

test.each([
  [boxcar, {}, centred, mean],
  [movingAverage, {}, trailing, mean],
  [movingAverage, { weighted: true }, trailing, newestHeaviest],
  [movingMedian, {}, trailing, median],
  [movingMedian, { centered: true }, centred, median],
])('%o with %j is the statistic of each window', (smooth, options, windowAt, statistic) => {
  const samples = fc.array(fc.integer({ min: 1, max: 12 }), { maxLength: 60, size: 'max' });
  const property = fc.property(samples, fc.integer({ min: 1, max: 70 }), (all, width) => {
    const expected = all.map((_, row) => statistic(windowAt(all, row, width)));
    expectClose(smooth(all, { width, ...options }), expected, 1e-13);
  });
  fc.assert(property, PROPERTY);
});

test("a boxcar's stages narrow, and its high-pass is the rest", () => {
  const staged = [15, 11, 9].reduce((smooth, width) => boxcar(smooth, { width }), values);
  expectClose(boxcar(values, { width: 15, stages: 3 }), staged, 1e-15);
  expectClose(boxcar([0, 0, 3, 0, 0], { width: 3, highPass: true }), [0, -1, 2, -1, 0], 1e-15);
});

test('a huge value leaves no trace once it is out of the window', () => {
  const smooth = movingAverage([1, 1e37, 1, 2, 3, 4, 5], { width: 3 });
  expect([...smooth.slice(4)]).toEqual([2, 3, 4]);
});

test('holes are bridged first', () => {
  expect([...movingAverage([0, null, 4, NaN], { width: 2 })]).toEqual([0, 1, 3, 4]);
});

test('despike holds the last good value from 2 before the run to 8 after', () => {
  const ramp = tabulate(100, (row) => row);
  const spiked = ramp.with(50, 1000).with(80, NaN);
  const expected = ramp.map((row) => (row >= 47 && row <= 59 ? 46 : row)).with(80, NaN);
  expect(despike(spiked)).toEqual(expected);
});

test('despike takes the first good value for a spike at the start', () => {
  const level = new Float64Array(100).fill(2);
  expect(despike(level.with(0, 1000))).toEqual(level);
});

test.each([
  [() => boxcar(values, { width: 0 }), /boxcar: width is 0/],
  [() => movingMedian(values, { width: 2.5 }), /width is 2.5/],
  [() => movingAverage(values, 5), /the options argument is 5/],
  [() => exponentialSmoothing(values, { alpha: 2 }), /alpha is 2/],
  [() => despike(values, { spacing: 0 }), /spacing is 0/],
])('refuses %s', (call, message) => {
  expectThrows(call, 'invalid-option', message);
});
