import { expect, test } from 'vitest';
import { gridCoordinates, spectrogram, spectrum, subGrid } from '../../index';
import { expectClose, expectThrows } from '../../testing/expect';
import fixture from './segments.fixture.json';

const { a } = fixture;
const columnOf = (grid, ix) => subGrid(grid, { x: [ix, ix + 1] }).values;

test.each(fixture.spectrograms)("equals SciPy's with $options", (expected) => {
  const grid = spectrogram(a, expected.options);
  const { x, y } = gridCoordinates(grid);
  expectClose(grid.values, expected.values, 1e-12);
  expectClose(x.slice(0, grid.width), expected.time, 1e-14);
  expectClose(columnOf({ ...grid, values: y }, 0), expected.frequency, 1e-14);
});

test('averages segments within a block, whose holes are its own', () => {
  const values = a.map((value, row) => (row >= 45 && row < 105 ? NaN : value));
  const options = { segmentLength: 16, output: 'asd', unit: 'V' };
  const grid = spectrogram(values, { windowSize: 50, ...options });
  expect(grid).toMatchObject({ width: 4, height: 9, unit: 'V/√Hz', frequencyUnit: 'Hz' });
  expect(columnOf(grid, 1).every(Number.isNaN)).toBe(true);
  expect(columnOf(grid, 2)).toEqual(spectrum(values.slice(100, 150), options).values);
});

test('needs one whole block', () => {
  expectThrows(() => spectrogram(a), 'not-enough-data', /200 values.*windowSize, 256/);
  expectThrows(() => spectrogram(a, { windowSize: 0 }), 'invalid-option', /windowSize is 0/);
});
