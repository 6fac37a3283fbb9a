import { expect, test } from 'vitest';
import { Column, linspace, pairRows, resample } from '../index';
import { expectThrows } from '../testing/expect';

test('pairs lagging, rolling columns over the rows that they share', () => {
  const x = new Column([0, 1, 2, 3, 4, 5], { maxLength: 4 });
  const y = new Column([0, 1, 2, 3, 4], { maxLength: 4 });
  expect(pairRows('Line', { x, y })).toEqual({
    length: 3,
    offset: 2,
    starts: { x: 0, y: 1 },
    stretch: false,
  });
});

test('finds no rows in windows that do not meet', () => {
  const x = new Column([0, 1, 2, 3, 4, 5], { maxLength: 2 });
  expect(pairRows('Line', { x, y: new Column([0, 1]) }).length).toBe(0);
});

test('stretches when the samples per frame differ, or when asked', () => {
  const fast = new Column([0, 1, 2, 3, 4], { samplesPerFrame: 4 });
  expect(pairRows('Line', { x: new Column([0, 1]), y: fast })).toMatchObject({
    length: 5,
    stretch: true,
  });
  expect(pairRows('Line', { x: [0, 1], y: [0, 1, 2] }, 'stretch')).toMatchObject({
    length: 3,
    stretch: true,
  });
});

test('refuses plain arrays of different lengths', () => {
  const pair = () => pairRows('Line', { x: [1, 2, 3], y: [1, 2] });
  expectThrows(pair, 'length-mismatch', /Line: x has 3 values and y has 2.*resample\(y, 3\)/);
});

test('resample is linear, keeps both ends, and does not spread a hole onto its neighbours', () => {
  expect([...resample([0, 4], 5)]).toEqual([0, 1, 2, 3, 4]);
  expect([...resample([0, NaN, 4], 5)]).toEqual([0, NaN, NaN, NaN, 4]);
  expect([...resample([0, 1, 2, 3, 4], 3)]).toEqual([0, 2, 4]);
});

test('linspace includes both ends, even over a span that overflows', () => {
  expect([...linspace(0, 1, 5)]).toEqual([0, 0.25, 0.5, 0.75, 1]);
  expect([...linspace(3, 9, 1)]).toEqual([3]);
  expect([...linspace(-1e308, 1e308, 3)]).toEqual([-1e308, 0, 1e308]);
  expectThrows(() => linspace(0, 1, -1), 'invalid-option', /n is -1/);
  expectThrows(() => linspace(0, 1, 1e10), 'limit-exceeded', /at most/);
});
