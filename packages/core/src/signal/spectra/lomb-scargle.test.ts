import { expect, test } from 'vitest';
import { argMax, lombScargle, tabulate } from '../../index';
import { expectClose, expectRelative, expectThrows } from '../../testing/expect';
import { seeded } from '../../testing/random';
import fixture from './lomb-scargle.fixture.json';

const { time, values, frequency } = fixture;

test.each([
  ['power', {}],
  ['fraction', { normalize: 'fraction' }],
  ['variance', { normalize: 'variance' }],
  ['withMean', { removeMean: false }],
])("equals SciPy's %s, on its grid and at given frequencies", (name, options) => {
  const grid = { oversampling: 3, maxFrequency: frequency.at(-1) };
  const result = lombScargle(time, values, { ...options, ...grid });
  expectClose(result.frequency, frequency, 1e-15);
  expectClose(result.values, fixture[name], 1e-10);
  expectClose(
    lombScargle(time, values, { ...options, at: frequency }).values,
    fixture[name],
    1e-10,
  );
});

test('finds a period among 50,000 timestamps with holes', () => {
  const random = seeded(4);
  const stamps = tabulate(50_000, () => 1.7e12 + random.between(0, 1e7));
  const y = stamps.map((at, row) => (row % 10 ? 3 * Math.sin((2 * Math.PI * at) / 7000) : NaN));
  const result = lombScargle(stamps, y, { oversampling: 10 });
  const peak = argMax(result.values);
  expectRelative(result.frequency[peak], 1 / 7000, 5e-5);
  expectRelative(result.values[peak], (45_000 * 3 ** 2) / 4, 0.02);
});

test("has no sine to divide by at an even grid's Nyquist frequency", () => {
  const result = lombScargle([0, 1, 2, 3, 4, 5], [1, -1, 1, -1, 1, -1], { maxFrequency: 0.5 });
  expect(result.frequency.at(-1)).toBe(0.5);
  expectRelative(result.values.at(-1), 3, 1e-10);
});

test.each([
  [[1, 1, 1], {}, 'not-enough-data', /not all at one time/],
  [[1, 2, 4], { maxFrequency: 1e12 }, 'limit-exceeded', /Lower maxFrequency/],
  [[1, 2, 4], { maxFrequency: 1e-3 }, 'invalid-option', /at least the lowest frequency/],
])('refuses the times %j with %j', (times, options, code, message) => {
  expectThrows(() => lombScargle(times, [1, 2, 3], options), code, message);
});
