import { Column } from '@graticule/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROPERTY } from '../../../../core/src/testing/expect';
import { makeScale } from '../../axes/scale';
import { PairedColumns } from '../series/paired-columns';
import { traceLine } from './trace-line';

const frame = { left: 0, top: 0, width: 100, height: 100 };

/** Traces onto a frame in which a unit of y is a pixel, downward. */
function trace(x, y, range, { step, pixels = [0, 100] } = {}) {
  const track = (values) => values && { column: new Column(values), isPlain: true };
  const canvas = {
    x: makeScale({ kind: 'linear' }, range, pixels),
    y: makeScale({ kind: 'linear' }, [0, 100], [0, 100]),
    frame,
    pixelRatio: 1,
  };
  const { rows } = new PairedColumns('Line', { x: track(x), y: track(y) });
  return { ...canvas, shape: traceLine(rows, canvas, 1, step) };
}

/** For each column of pixels, the first and last row in which there is a point. */
function spans(points) {
  const found = new Map();
  for (const [x, y] of points.filter(([x]) => x >= 0 && x < 100)) {
    const [top, bottom] = found.get(Math.floor(x)) ?? [Infinity, -Infinity];
    found.set(Math.floor(x), [Math.min(top, Math.floor(y)), Math.max(bottom, Math.floor(y))]);
  }
  return found;
}

function cornersOf({ strokes, bars, dots }) {
  const points = [];
  for (const list of [strokes, dots]) {
    for (let i = 0; i < list.length; i += 2) points.push([list[i], list[i + 1]]);
  }
  for (let i = 0; i < bars.length; i += 4)
    points.push([bars[i], bars[i + 1]], [bars[i], bars[i + 1] + bars[i + 3] - 1]);
  return points;
}

test('covers in each column of pixels what the full line covers, and no more', () => {
  const data = fc.record({
    length: fc.integer({ min: 2, max: 20_000 }),
    noise: fc.constantFrom(0, 0.5, 20),
    spacing: fc.constantFrom('even', 'uneven', 'descending'),
    spikeAt: fc.nat(),
    zoom: fc.constantFrom(1, 0.3),
    ends: fc.constantFrom([0, 100], [100, 0]),
  });
  fc.assert(
    fc.property(data, ({ length, noise, spacing, spikeAt, zoom, ends }) => {
      const place = { even: (u) => u, uneven: (u) => u ** 3, descending: (u) => 1 - u }[spacing];
      const x = Array.from({ length }, (_, i) => place((i + 0.37) / length));
      const y = x.map((u, i) => 50.3 + 20 * Math.sin(9 * u) + noise * Math.sin(i * i));
      y[spikeAt % length] = 98.5;

      const { shape, x: scale } = trace(x, y, [0.5 - zoom / 2, 0.5 + zoom / 2], { pixels: ends });
      const drawn = spans(cornersOf(shape));
      const pixels = x.map((u) => scale.toPixel(u));
      const own = spans(pixels.map((pixel, i) => [pixel, y[i]]));
      // A column is also crossed by the segment that comes from the sample before it.
      const reached = spans(
        pixels.flatMap((pixel, i) => [
          [pixel, y[i]],
          [pixel, y[i - 1] ?? y[i]],
        ]),
      );
      const wrong = [...own].filter(([column, [top, bottom]]) => {
        const [from, to] = drawn.get(column) ?? [];
        return !(
          from <= top &&
          to >= bottom &&
          from >= reached.get(column)[0] &&
          to <= reached.get(column)[1]
        );
      });
      expect(wrong).toEqual([]);
    }),
    PROPERTY,
  );
});

test('draws a million samples with a few vertices to a pixel', () => {
  const y = new Float64Array(1e6).map((_, i) => 50 + 40 * Math.sin(i * i));
  expect(cornersOf(trace(undefined, y, [0, 1e6]).shape).length).toBeLessThan(500);
});

test('follows unsorted data in its order', () => {
  expect(trace([10, 90, 50], [10, 20, 80], [0, 100]).shape.strokes).toEqual([
    10, 10, 90, 20, 50, 80,
  ]);
});

test('breaks at a missing x or y, and marks a sample that stands alone', () => {
  const { strokes, dots } = trace(
    [0, 10, 20, 30, NaN, 50, 60],
    [1, 2, NaN, 4, 5, 6, 7],
    [0, 100],
  ).shape;
  expect(strokes).toEqual([0, 1, 10, 2, NaN, NaN, 50, 6, 60, 7]);
  expect(dots).toEqual([30, 4]);
});

test.each([
  ['after', [10, 1, 20, 1, 20, 2, 40, 2]],
  ['before', [10, 1, 10, 2, 20, 2]],
  ['middle', [10, 1, 15, 1, 15, 2, 20, 2, 30, 2]],
])('steps %s each point, up to a gap', (step, expected) => {
  const { strokes, dots } = trace([10, 20, 40], [1, 2, NaN], [0, 100], { step }).shape;
  const isRepeat = (i) => strokes[i] === strokes[i - 2] && strokes[i + 1] === strokes[i - 1];
  expect(strokes.filter((_, i) => !isRepeat(i - (i % 2)))).toEqual(expected);
  expect(dots).toEqual([]);
});

test('keeps a line in sight when every pixel has a gap', () => {
  const y = new Float64Array(100_000).map((_, i) => (i % 50 === 25 ? NaN : 50));
  expect(spans(cornersOf(trace(undefined, y, [0, 1e5]).shape)).size).toBeGreaterThanOrEqual(99);
});

test('cuts a segment whose ends are far outside the view, and keeps its place', () => {
  const { strokes } = trace([-1e9, 1e9], [50 - 1e9, 50 + 1e9], [-50, 50]).shape;
  expect(strokes).toEqual([-32, -32, 132, 132].map((value) => expect.closeTo(value, 3)));
});
