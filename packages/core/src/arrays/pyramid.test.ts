import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Column, extremes, sortOrder } from '../index';
import { PROPERTY } from '../testing/expect';

function scan(values, floor) {
  const kept = values.filter((value) => value > floor && value < Infinity);
  return {
    min: kept.reduce((a, b) => Math.min(a, b), Infinity),
    max: kept.reduce((a, b) => Math.max(a, b), -Infinity),
    hasGap: kept.length < values.length,
    belowFloor: values.filter((value) => Number.isFinite(value) && value <= floor).length,
  };
}

const fraction = fc.double({ min: 0, max: 1, noNaN: true });
const step = fc.record({
  length: fc.integer({ min: 1, max: 6000 }),
  level: fc.integer({ min: -2, max: 6 }),
  oddity: fc.constantFrom(1, 1, 1, NaN, Infinity, -Infinity, 1e9, -1e9),
  oddityAt: fraction,
  replaces: fc.constantFrom(false, false, false, false, true),
  ends: fc.tuple(fraction, fraction),
  floor: fc.constantFrom(-Infinity, 0),
});

test('equals a plain scan after any appends, drops and replacements', () => {
  const window = fc.constantFrom(Infinity, 70, 700, 5000);
  fc.assert(
    fc.property(window, fc.array(step, { maxLength: 8 }), (maxLength, steps) => {
      const column = new Column([], { maxLength });
      for (const { length, level, oddity, oddityAt, replaces, ends, floor } of steps) {
        const values = new Float64Array(length).map((_, i) => level + Math.sin(i * i + 1));
        values[Math.floor(oddityAt * (length - 1))] = oddity;
        if (replaces) column.replace(values);
        else column.append(values);

        const [start, end] = ends
          .map((end) => Math.round(end * column.length))
          .sort((a, b) => a - b);
        expect(extremes(column, start, end, floor)).toEqual(
          scan(column.values.slice(start, end), floor),
        );
        expect(extremes(column)).toEqual(scan(column.values, -Infinity));
      }
    }),
    PROPERTY,
  );
});

test('is extended on append, without reading the old samples again', () => {
  const column = new Column(new Float64Array(100_000));
  extremes(column);
  column.values[500] = 99;
  column.append(new Float64Array(1000).fill(1));
  expect(extremes(column).max).toBe(1);
});

test.each([
  [[1, 1, 2], 'ascending'],
  [[3, 2, 2], 'descending'],
  [[1, 3, 2], 'unsorted'],
  [[1, NaN, 2], 'unsorted'],
  [[NaN], 'unsorted'],
  [[1, Infinity], 'unsorted'],
])('sortOrder of %j is %s', (values, order) => {
  expect(sortOrder(new Column(values))).toBe(order);
});

test('sortOrder sees disorder arrive, and forgets it when it leaves the window', () => {
  const column = new Column([1, 2, 3], { maxLength: 3 });
  const orders = [0, 1, 2].map((value) => {
    column.append(value);
    return sortOrder(column);
  });
  expect(orders).toEqual(['unsorted', 'unsorted', 'ascending']);
});
