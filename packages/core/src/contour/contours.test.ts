import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contourBands, contourLevels, contours, tabulateGrid } from '../index';
import { expectClose, expectRelative, expectThrows, PROPERTY } from '../testing/expect';

const fromRows = (...rows) => ({ values: rows.flat(), width: rows[0].length, height: rows.length });
const pointsOf = (line) =>
  Array.from({ length: line.length / 2 }, (_, i) => [line[2 * i], line[2 * i + 1]]);
const segmentsOf = (line) =>
  pointsOf(line).flatMap((point, i, all) => (i > 0 ? [[all[i - 1], point]] : []));
const linesAt = (grid, level) => contours(grid, [level])[0].lines.map((line) => [...line]);
const isClosed = (line) => line[0] === line.at(-2) && line[1] === line.at(-1);

function areaOf({ rings }) {
  const segments = rings.flatMap(segmentsOf);
  return Math.abs(segments.reduce((sum, [a, b]) => sum + (a[0] * b[1] - b[0] * a[1]) / 2, 0));
}

function isInside({ rings }, x, y) {
  const crossed = rings
    .flatMap(segmentsOf)
    .filter(([a, b]) => a[1] > y !== b[1] > y)
    .filter(([a, b]) => x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]));
  return crossed.length % 2 === 1;
}

describe.each([
  ['positive', { x0: -2, y0: -1, dx: 0.05, dy: 0.04 }],
  ['negative', { x0: 4, y0: -1, dx: -0.05, dy: 0.04 }],
])('a cone with %s steps', (_, placing) => {
  const cone = tabulateGrid({ width: 121, height: 151, ...placing }, (x, y) =>
    Math.hypot(x - 1, y - 2),
  );

  test('gives one circle a level, in the order asked', () => {
    const found = contours(cone, [2, 0.5, 1]);
    expect(found.map(({ level }) => level)).toEqual([2, 0.5, 1]);
    for (const { level, lines } of found) {
      expect(lines.map(isClosed)).toEqual([true]);
      for (const [x, y] of pointsOf(lines[0])) {
        expect(Math.hypot(x - 1, y - 2)).toBeCloseTo(level, 2);
      }
    }
  });

  test('gives a disc, a ring and the rest as bands', () => {
    const bands = contourBands(cone, [2, 1]);
    expect(bands.map(({ low, high, rings }) => [low, high, rings.length])).toEqual([
      [-Infinity, 1, 1],
      [1, 2, 2],
      [2, Infinity, 2],
    ]);
    expectClose(bands.map(areaOf), [Math.PI, 3 * Math.PI, 36 - 4 * Math.PI], 2e-4);
  });
});

test('lines on a coarse ramp reach the edges', () => {
  const ramp = fromRows([0, 8], [0, 8]);
  expect(linesAt(ramp, 2)).toEqual([[0.25, 1, 0.25, 0]]);
  expect(contourBands(ramp, [2, 4]).map(areaOf)).toEqual([0.25, 0.25, 0.5]);
  expect(linesAt(fromRows([-1e308, 1e308], [-1e308, 1e308]), 0)).toEqual([[0.5, 1, 0.5, 0]]);
});

test('no line or band goes through a hole', () => {
  const grid = tabulateGrid({ width: 5, height: 5 }, (x, y) => (x === 2 && y === 2 ? NaN : x));
  expect(linesAt(grid, 1.5).sort()).toEqual([
    [1.5, 1, 1.5, 0],
    [1.5, 4, 1.5, 3],
  ]);
  expect(contourBands(grid, [1.5]).map(areaOf)).toEqual([5, 7]);
  expect(contourBands(grid, [0.5]).map(areaOf)).toEqual([2, 10]);
});

test('a level equal to a sample gives no stubs', () => {
  expect(linesAt(fromRows([0, 0, 0], [0, 1, 0], [0, 0, 0]), 1)).toEqual([]);
  expect(linesAt(fromRows([0, 0, 0, 0], [0, 1, 1, 0], [0, 0, 0, 0]), 1)).toEqual([]);
  expect(linesAt(fromRows([0, 1, 2], [1, 2, 3], [2, 3, 4]), 2)).toEqual([[0, 2, 1, 1, 2, 0]]);
  const spur = fromRows([1, 0, 0, 0], [2, 1, 1, 0], [1, 0, 0, 0]);
  expect(linesAt(spur, 1)).toEqual([[0, 0, 1, 1, 0, 2]]);
});

test('a saddle joins the corners that its centre sides with', () => {
  const saddle = fromRows([4, 0], [0, 4]);
  expect(linesAt(saddle, 1).sort()).toEqual([
    [0.25, 1, 0, 0.75],
    [0.75, 0, 1, 0.25],
  ]);
  expect(linesAt(saddle, 3).sort()).toEqual([
    [0.25, 0, 0, 0.25],
    [0.75, 1, 1, 0.75],
  ]);
});

test('spaces levels inside the range, linearly or logarithmically', () => {
  const grid = fromRows([0, 1, NaN], [Infinity, 10, 10_000]);
  expect(contourLevels(grid, 3)).toEqual([2500, 5000, 7500]);
  expect(contourLevels(grid, { count: 3, scale: 'log' })).toEqual([10, 100, 1000]);
  expect(contourLevels(grid, { count: 3, range: [-2, 2] })).toEqual([-1, 0, 1]);
  expect(contourLevels(fromRows([-1, -2]), { count: 3, scale: 'log' })).toEqual([]);
});

test('flat, missing and narrow grids have no lines', () => {
  const flat = fromRows([3, 3], [3, 3]);
  const missing = fromRows([NaN, null], [NaN, NaN]);
  expect([contours(flat, 5), contours(missing, 5), linesAt(flat, 3)]).toEqual([[], [], []]);
  expect(contourBands(flat, 5).map(areaOf)).toEqual([1]);
  const empty = { values: [], width: 0, height: 0 };
  for (const grid of [missing, empty, fromRows([0, 1, 2]), fromRows([0], [1], [2])]) {
    expect(linesAt(grid, 0.5)).toEqual([]);
    expect(contourBands(grid, [0.5]).flatMap(({ rings }) => rings)).toEqual([]);
  }
});

test('says what is wrong with a grid or its levels', () => {
  const grid = fromRows([0, 1], [2, 3]);
  expectThrows(() => contours({ ...grid, width: 3 }, 1), 'length-mismatch', /3 × 2 .* has 4/);
  expectThrows(() => contours(grid, [1, NaN]), 'invalid-option', /levels\[1\] is NaN/);
  expectThrows(() => contours(grid, 0.5), 'invalid-option', /count of levels is 0.5/);
  const fromZero = { count: 2, scale: 'log', range: [0, 1] };
  expectThrows(() => contourBands(grid, fromZero), 'invalid-option', /above 0/);
});

describe('any grid', () => {
  const LEVELS = [1, 1.5, 2, 3.25];
  const sample = fc.oneof(
    { weight: 12, arbitrary: fc.integer({ min: 0, max: 4 }) },
    { weight: 6, arbitrary: fc.integer({ min: 0, max: 400 }).map((n) => n / 100) },
    { weight: 1, arbitrary: fc.constant(NaN) },
  );
  const side = fc.integer({ min: 2, max: 7 });
  const grids = fc.tuple(side, side).chain(([width, height]) => {
    const length = width * height;
    return fc
      .array(sample, { minLength: length, maxLength: length })
      .map((values) => ({ values, width, height }));
  });

  function cornersOf({ values, width, height }, ix, iy) {
    if (ix < 0 || iy < 0 || ix >= width - 1 || iy >= height - 1) return [NaN];
    return [0, 1, width, width + 1].map((step) => values[iy * width + ix + step]);
  }
  const isHole = (grid, x, y) => cornersOf(grid, Math.floor(x), Math.floor(y)).includes(NaN);
  const isAtRim = (grid, [x, y]) =>
    [-1e-9, 1e-9].some((u) => [-1e-9, 1e-9].some((v) => isHole(grid, x + u, y + v)));
  const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const parts = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < -1e-12;

  test('has lines that close or end at an edge or a hole, and never cross', () => {
    const property = fc.property(grids, (grid) => {
      const lines = contours(grid, LEVELS).flatMap((contour) => contour.lines);
      const ends = lines
        .filter((line) => !isClosed(line))
        .flatMap((line) => [pointsOf(line)[0], pointsOf(line).at(-1)]);
      expect(ends.filter((end) => !isAtRim(grid, end))).toEqual([]);

      const segments = lines.flatMap(segmentsOf);
      expect(segments.filter(([a, b]) => a[0] === b[0] && a[1] === b[1])).toEqual([]);
      expect(segments.filter((s) => segments.some((t) => parts(s, t) && parts(t, s)))).toEqual([]);
    });
    fc.assert(property, PROPERTY);
  });

  test('has bands that cover each whole cell once, and no hole', () => {
    const property = fc.property(grids, (grid) => {
      const bands = contourBands(grid, LEVELS);
      let wholeCells = 0;
      for (let iy = 0; iy < grid.height - 1; iy++) {
        for (let ix = 0; ix < grid.width - 1; ix++) {
          const corners = cornersOf(grid, ix, iy);
          const covering = bands.filter((band) => isInside(band, ix + 0.31372, iy + 0.57119));
          expect(covering.length).toBe(corners.includes(NaN) ? 0 : 1);
          if (covering.length === 0) continue;
          wholeCells++;
          expect(covering[0].low).toBeLessThanOrEqual(Math.max(...corners));
          expect(covering[0].high).toBeGreaterThan(Math.min(...corners));
        }
      }
      const total = bands.reduce((sum, band) => sum + areaOf(band), 0);
      expectRelative(total, wholeCells, 1e-12);
      expect(bands.flatMap(({ rings }) => rings).every(isClosed)).toBe(true);
    });
    fc.assert(property, PROPERTY);
  });
});
