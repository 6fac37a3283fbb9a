import { expect, test, vi } from 'vitest';
import { Column, extremes, Matrix } from '../index';
import { expectThrows } from '../testing/expect';

test.each([
  ['set', (column) => column.set(1, null), [3, NaN, NaN, 2]],
  ['fill', (column) => column.fill(7, 1, 3), [3, 7, 7, 2]],
  ['scale', (column) => column.scale(-2), [-6, -2, NaN, -4]],
  ['erase', (column) => column.erase(1, 3), [3, 2]],
  ['erase of one', (column) => column.erase(0), [1, NaN, 2]],
  ['resize down', (column) => column.resize(1), [3]],
  ['sort', (column) => column.sort(), [1, 2, 3, NaN]],
  ['sort descending', (column) => column.sort('descending'), [3, 2, 1, NaN]],
])('%s is one edit, with a new view', (_, edit, expected) => {
  const column = new Column([3, 1, NaN, 2]);
  const before = column.values;
  edit(column);
  expect([...column]).toEqual(expected);
  expect([column.version, column.revision, column.values === before]).toEqual([1, 1, false]);
});

test('resizing up is an append', () => {
  const column = new Column([1]);
  column.resize(2);
  column.resize(3, null);
  expect([[...column], column.revision]).toEqual([[1, 0, NaN], 0]);
});

test.each([
  [(column) => column.get(2), /get: index is 2, but must be a whole number from 0 to 1/],
  [(column) => column.set(-1, 0), /index is -1/],
  [(column) => column.set(0.5, 0), /index is 0.5/],
  [(column) => column.erase(1, 5), /end is 5/],
  [(column) => column.fill(0, 2, 1), /beyond the end/],
])('refuses an index outside the column (%#)', (edit, message) => {
  const column = new Column([1, 2]);
  expectThrows(() => edit(column), 'out-of-range', message);
  expect([[...column], column.version]).toEqual([[1, 2], 0]);
});

test('refuses a negative or a vast length', () => {
  expectThrows(() => new Column().resize(-1), 'invalid-option', /length is -1/);
  expectThrows(() => new Column().reserve(1e12), 'limit-exceeded', /at most/);
});

test('a batch is one change, though what is read within it is up to date', () => {
  const column = new Column(new Float64Array(1000));
  const listener = vi.fn();
  column.subscribe(listener);
  column.batch(() => {
    column.set(500, 4);
    expect(extremes(column).max).toBe(4);
    column.batch(() => column.scale(2));
    column.append(1);
    expect(extremes(column).max).toBe(8);
  });
  column.batch(() => undefined);
  expect([listener.mock.calls.length, column.version]).toEqual([1, 1]);
});

test('edits reach a shared array, and changes to it can be announced, until the column grows', () => {
  const shared = new Float64Array(1000);
  const column = new Column(shared, { copy: false });
  extremes(column);
  shared[500] = 9;
  column.markChanged();
  expect(extremes(column).max).toBe(9);
  column.set(0, 1);
  column.append(5);
  column.set(0, 2);
  expect(shared[0]).toBe(1);
});

test('appending within the reserved room copies nothing', () => {
  const column = new Column([1]);
  column.reserve(100);
  const { buffer } = column.values;
  column.append(new Float64Array(99));
  expect([column.values.buffer === buffer, column.byteLength]).toEqual([true, 800]);
});

test('takes any iterable of numbers, booleans or bigints', () => {
  function* readings() {
    yield* [1.5, true, 2n ** 40n, null];
  }
  const column = new Column(readings());
  column.append(new Set([false]));
  column.append(BigInt64Array.of(-3n));
  column.append(7n);
  expect([...column]).toEqual([1.5, 1, 2 ** 40, NaN, 0, -3, 7]);
});

test('a matrix is set by the pixel, and keeps its pixels in place when resized', () => {
  const values = Float64Array.of(1, 2, 3, 4);
  const matrix = new Matrix({ values, width: 2, height: 2, dx: 0.5 });
  matrix.set(1, 0, 9);
  matrix.resize(3, 1);
  expect(matrix.grid).toEqual({
    values: Float64Array.of(1, 9, 0),
    width: 3,
    height: 1,
    x0: 0,
    y0: 0,
    dx: 0.5,
    dy: 1,
  });
  expect([matrix.get(1, 0), matrix.version, values[1]]).toEqual([9, 2, 2]);
  expectThrows(() => matrix.get(0, 1), 'out-of-range', /iy is 1/);
  expectThrows(() => matrix.resize(1e5, 1e5), 'limit-exceeded', /width × height/);
  expectThrows(
    () => new Matrix({ values, width: 3, height: 2 }),
    'length-mismatch',
    /3 × 2 needs 6 values, but has 4/,
  );
});
