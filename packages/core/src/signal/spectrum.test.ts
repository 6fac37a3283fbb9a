import { expect, test } from 'vitest';
import { spectrum } from '../index';
import { expectClose, expectRelative, expectThrows } from '../testing/expect';
import fixture from './spectrum.fixture.json';

test.each(fixture.cases)(
  "equals SciPy's welch for $input with $options",
  ({ input, options, frequency, values }) => {
    const result = spectrum(fixture.inputs[input], options);
    expectClose(result.frequency, frequency, 1e-15);
    expectClose(result.values, values, 1e-10);
  },
);

test('gives a sine its rms amplitude at its frequency, in one long segment', () => {
  const sine = new Float64Array(2 ** 17).map((_, i) => 3 * Math.sin((2 * Math.PI * i) / 8));
  const { frequency, values } = spectrum(sine, { sampleRate: 1000, output: 'amplitude' });
  expectRelative(values[frequency.indexOf(125)], 3 / Math.SQRT2, 1e-12);
});

test('leaves its input as it was', () => {
  const values = Float64Array.of(1, NaN, 3, 4);
  spectrum(values);
  expect([...values]).toEqual([1, NaN, 3, 4]);
});

test.each([
  [{ window: 'han' }, /window cannot be "han"\. Did you mean "hann"/],
  [{ samplerate: 5 }, /no option "samplerate"\. Did you mean "sampleRate"/],
  [{ sampleRate: 0 }, /sampleRate is 0/],
  [{ overlap: 50 }, /overlap is 50, but must be a fraction/],
  [{ segmentLength: 2.5 }, /segmentLength is 2.5/],
  [{ segmentLength: 1e9 }, /from 2 to 16777216/],
])('refuses %j', (options, message) => {
  expectThrows(() => spectrum([1, 2, 3, 4], options), 'invalid-option', message);
});

test('says so when there is nothing to transform', () => {
  expectThrows(() => spectrum([]), 'not-enough-data', /0 values/);
  expectThrows(() => spectrum([NaN, null]), 'not-enough-data', /only missing/);
});
