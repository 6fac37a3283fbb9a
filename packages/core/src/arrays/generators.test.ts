import { expect, test } from 'vitest';
import * as core from '../index';
import { expectClose, expectThrows } from '../testing/expect';

const plain = (arrays) => Object.values(arrays).map((values) => [...values]);

test('logspace takes the end values, and decades their exponents', () => {
  const values = core.logspace(1, 1000, 30);
  expectClose(values.subarray(0, 3), [1, 1.26896, 1.61026], 5e-6);
  expect(values[29]).toBe(1000);
  expect(
    plain([core.logspace(-1, -100, 3), core.logspace(5, 9, 1), core.decades(-5, -3, 3)]),
  ).toEqual([[-1, -10, -100], [5], [1e-5, 1e-4, 1e-3]]);
  expectThrows(() => core.logspace(0, 1, 5), 'invalid-option', /reaches 0/);
});

test('makes columns from the row number, or from other columns', () => {
  expect([...core.tabulate(3, (row) => row * row)]).toEqual([0, 1, 4]);
  expect([...core.mapRows([[3, 5], new core.Column([4, 12])], Math.hypot)]).toEqual([5, 13]);
  expectThrows(() => core.mapRows([[1], []], Math.max), 'length-mismatch', /inputs\[1\] has 0/);
});

test('takes columns out of buffers and maps', () => {
  const buffer = Int16Array.of(1, 2, 3, 4, 5, 6);
  expect([...core.strided(buffer, { start: 1, stride: 2 })]).toEqual([2, 4, 6]);
  expect([...core.masked([1, 2, 3], [true, false, 0])]).toEqual([2, 3]);
  expect([...core.masked([1, 2, 3], [true, false, 0], { keep: true })]).toEqual([1]);
  expect(plain(core.splitColumns(buffer, { columnCount: 2 }))).toEqual([
    [1, 3, 5],
    [2, 4, 6],
  ]);
  expect(plain(core.splitColumns(buffer, { columnCount: 2, order: 'column-major' }))).toEqual([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  expect(
    plain(
      core.splitMap(
        new Map([
          [2, 20],
          [1, 10],
        ]),
      ),
    ),
  ).toEqual([
    [2, 1],
    [20, 10],
  ]);
  expectThrows(
    () => core.splitColumns(buffer, { columnCount: 4 }),
    'length-mismatch',
    /6 values do not fill 4/,
  );
});

const shape = { width: 3, height: 2, x0: 10, dx: -1, dy: 5 };

test('makes grids from a function or a gradient, and their coordinates', () => {
  expect([...core.tabulateGrid(shape, (x, y) => x + 100 * y).values]).toEqual([
    10, 9, 8, 510, 509, 508,
  ]);
  expect([...core.gradientGrid(shape, { from: 0, to: 1 }).values]).toEqual([0, 0.5, 1, 0, 0.5, 1]);
  expect([...core.gradientGrid(shape, { from: 0, to: 1, along: 'y' }).values]).toEqual([
    0, 0, 0, 1, 1, 1,
  ]);
  expect(plain(core.gridCoordinates(shape))).toEqual([
    [10, 9, 8, 10, 9, 8],
    [0, 0, 0, 5, 5, 5],
  ]);
});

test('a part of a grid, and its transpose, keep their coordinates', () => {
  const matrix = new core.Matrix({ ...shape, values: [1, 2, 3, 4, 5, 6] });
  expect(core.subGrid(matrix, { x: [1, 3], y: [1, 2] })).toEqual({
    values: Float64Array.of(5, 6),
    width: 2,
    height: 1,
    x0: 9,
    y0: 5,
    dx: -1,
    dy: 5,
  });
  expect(core.transpose(matrix)).toEqual({
    values: Float64Array.of(1, 4, 2, 5, 3, 6),
    width: 2,
    height: 3,
    x0: 0,
    y0: 10,
    dx: 5,
    dy: -1,
  });
  expectThrows(() => core.subGrid(matrix, { x: [1, 4] }), 'invalid-option', /x\[1\] is 4/);
});
