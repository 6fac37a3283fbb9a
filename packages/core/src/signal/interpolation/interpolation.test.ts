import { expect, test } from 'vitest';
import { interpolate, linspace } from '../../index';
import { expectClose, expectThrows } from '../../testing/expect';
import fixture from './interpolation.fixture.json';

test.each(fixture.cases)(
  "equals SciPy's on $x.length points: $options",
  ({ x, y, options, values }) => {
    expectClose(interpolate(x, y, fixture.at, options), values, 1e-11);
  },
);

test('takes rows in any order, skips holes and repeats, and gives NaN outside', () => {
  const found = interpolate([4, 0, 1, 2, 2], [0, 0, null, 4, 4], [-1, 0, 1, 3, 4, 5, null]);
  expect([...found]).toEqual([NaN, 0, 2, 2, 0, NaN, NaN]);
});

test('a period may end with its first point again', () => {
  const x = linspace(0.1, 0.1 + 2 * Math.PI, 41);
  const at = linspace(-20, 20, 101);
  const options = { method: 'cubic', period: 2 * Math.PI };
  expectClose(interpolate(x, x.map(Math.sin), at, options), at.map(Math.sin), 1e-5);
});

test('Akima does not overshoot a step', () => {
  const found = interpolate([0, 1, 2, 3, 4, 5], [0, 0, 0, 1, 1, 1], [1.5, 2.5, 3.5], {
    method: 'akima',
  });
  expect([...found]).toEqual([0, 0.5, 1]);
});

test.each(['polynomial', 'cubic'])('%s is exact for a cubic in timestamps', (method) => {
  const cubic = (time) => ((time - 1.7e12) / 1000) ** 3;
  const x = linspace(1.7e12, 1.7e12 + 9000, 10);
  expectClose(interpolate(x, x.map(cubic), [1.7e12 + 2500], { method }), [2.5 ** 3], 1e-12);
});

const many = linspace(0, 1, 501);

test.each([
  [[0, 1, 1], [0, 1, 2], {}, 'invalid-data', /at x = 1, y is both 1 and 2/],
  [[0, 1, 2], [0, 1, 2], { period: 2 }, 'invalid-data', /at x = 0, y is both 0 and 2/],
  [[0, 1], [0, null], {}, 'not-enough-data', /1 distinct point/],
  [[0, 1], [0, 1], { method: 'polynomial', period: 3 }, 'invalid-option', /no period/],
  [many, many, { method: 'polynomial' }, 'limit-exceeded', /at most 500 points/],
])('refuses bad points or options (%#)', (x, y, options, code, message) => {
  expectThrows(() => interpolate(x, y, [0.5], options), code, message);
});
