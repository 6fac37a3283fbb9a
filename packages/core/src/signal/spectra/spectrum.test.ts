import { expect, test } from 'vitest';
import { Column, spectrum } from '../../index';
import { expectClose, expectRelative, expectThrows } from '../../testing/expect';
import fixture from '../spectrum.fixture.json';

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
  [{ window: 'gaussian', sigma: 0 }, /sigma is 0/],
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

test.each([
  [{ unit: 'V' }, 'V²/Hz', 'Hz'],
  [{ unit: 'V', output: 'asd' }, 'V/√Hz', 'Hz'],
  [{ unit: 'V', output: 'power' }, 'V²', 'Hz'],
  [{ unit: 'V', output: 'amplitude', rateUnit: 'kHz' }, 'V', 'kHz'],
  [{ unit: 'm/s²', rateUnit: '1/day' }, '(m/s²)²/(1/day)', '1/day'],
  [{}, undefined, 'Hz'],
])('%j gives %s over %s', (options, unit, frequencyUnit) => {
  expect(spectrum([1, 2, 4], options)).toMatchObject({ unit, frequencyUnit });
});

test("takes a column's unit", () => {
  expect(spectrum(new Column([1, 2, 4], { unit: 'µT' })).unit).toBe('µT²/Hz');
});

test('refuses an overlap that would take hours', () => {
  const options = { segmentLength: 2 ** 17, overlap: 0.999_999 };
  expectThrows(
    () => spectrum(new Float64Array(2 ** 18), options),
    'limit-exceeded',
    /Lower the overlap/,
  );
});
