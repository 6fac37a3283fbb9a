import { expect, test } from 'vitest';
import { fit, formatMeasurement } from '../index';

test.each([
  [3.141_59, 0.0171, '3.142 ± 0.017'],
  [-12.345, 0.0996, '-12.35 ± 0.10'],
  [1234.5, 23, '1235 ± 23'],
  [123_456, 2345, '(1.235 ± 0.023)e5'],
  [6.626e-34, 1.2e-36, '(6.626 ± 0.012)e-34'],
  [0, 0.5, '0.00 ± 0.50'],
  [-0.001, 0.5, '0.00 ± 0.50'],
  [-0.006, 0.5, '-0.01 ± 0.50'],
  [-1e-6, 1.4e-4, '(0.0 ± 1.4)e-4'],
  [2, 0, '2 ± 0'],
  [2, Infinity, '2 ± ∞'],
])('%d with the error %d is %s', (value, error, text) => {
  expect(formatMeasurement(value, error)).toBe(text);
});

test('a report has each parameter, the quality and the warnings', () => {
  const data = { x: [0, 1, 2, 3], y: [1, 2, 3, 4], sigma: 2, model: 'level + slope*x' };
  expect(
    fit({ ...data, fixed: { slope: 0 } })
      .report()
      .split('\n'),
  ).toEqual(['level = 2.5 ± 1.0', 'slope = 0 (fixed)', 'χ²/ν = 0.4167, ν = 3, R² = 0.000000']);
  expect(fit({ ...data, bounds: { slope: [2, 3] } }).report()).toMatch(/\nWarning: slope is on/);
});
