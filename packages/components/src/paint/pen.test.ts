import { expect, test } from 'vitest';
import { normalValues } from '../stories/sample-data';
import { Pen } from './pen';

const frame = { left: 10, top: 10, width: 200, height: 100 };

test('a tangle costs by its pixels, and keeps a late excursion', () => {
  const pen = new Pen(frame);
  const values = normalValues(600_000, 1).map(Math.tanh);
  for (let i = 0; i < values.length; i += 2)
    pen.lineTo(80 + 50 * values[i], 60 + 40 * values[i + 1]);
  pen.lineTo(205, 55);
  expect(pen.points.length).toBeLessThan(values.length / 10);
  expect(pen.points.slice(-2)).toEqual([205, 55]);
});

test('a long line that wiggles forward keeps every vertex', () => {
  const pen = new Pen({ ...frame, width: 1000 });
  const points = Array.from({ length: 24_000 }, (_, i) => [10 + i / 24, 50 + Math.sin(i)]);
  for (const [x, y] of points) pen.lineTo(x, y);
  expect(pen.points).toEqual(points.flat());
});
