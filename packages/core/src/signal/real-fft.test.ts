import { test } from 'vitest';
import { tabulate } from '../index';
import { expectClose, expectThrows } from '../testing/expect';
import { seeded } from '../testing/random';
import { RealFft, transformSize } from './real-fft';

test.each([2, 4, 8, 16, 512])('the inverse of a transform of %i values gives them back', (size) => {
  const values = tabulate(size, seeded(size).normal);
  const fft = new RealFft(size);
  fft.transformPadded(values);
  fft.input.fill(NaN);
  fft.invert();
  expectClose(fft.input, values, 1e-14);
});

test('refuses a size past the limit', () => {
  expectThrows(() => transformSize('convolve', 2 ** 25 + 1), 'limit-exceeded', /at most 33554432/);
});
