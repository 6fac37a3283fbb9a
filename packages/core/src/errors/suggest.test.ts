import { expect, test } from 'vitest';
import { suggest } from './suggest';

const known = ['temperature', 'time', 'Pressure'];

test.each([
  ['temprature', 'temperature'],
  ['tiem', 'time'],
  ['pressure', 'Pressure'],
  ['press', 'Pressure'],
])('takes %s for %s', (typed, meant) => {
  expect(suggest(typed, known)).toBe(`Did you mean "${meant}"?`);
});

test('lists the names when none is near, but not hundreds', () => {
  expect(suggest('xyz', known)).toBe('Choose from "temperature", "time", "Pressure".');
  const many = Array.from({ length: 500 }, (_, i) => `channel ${i}`);
  expect(suggest('xyz', many)).toMatch(/"channel 11" and 488 more\.$/);
});
