import { extremes } from '@graticule/core';
import { clampedPixel, type Range } from '../../axes/scale';
import type { PaintContext } from '../../plot/layer';
import { partByPixel } from './pixel-columns';
import { indicesWithin, orderOf, type Rows, type Slice, xAt } from './rows';

/** One edge of a filled stretch: a value for each row, or one for all. */
export type Edge = Slice | number;

/** With more rows than this to a column of pixels, they are drawn as one. */
const LEAST_DENSE = 2;
/** What is cut off ends this far outside the frame, so that its outline is not seen. */
export const OVERSHOOT = 8;

export function edgeAt(edge: Edge, index: number): number {
  return typeof edge === 'number' ? edge : edge.values[index];
}

/**
 * The rows to draw one by one for a range of x, or `undefined` if they are so many that their
 * envelope must do. Rows that are `joined` count when the way to a neighbour crosses the range.
 */
export function sparseRows(
  rows: Rows,
  [min, max]: Range,
  { frame, pixelRatio }: PaintContext,
  isJoined = false,
): number[] | undefined {
  const most = LEAST_DENSE * frame.width * pixelRatio;
  if (rows.length <= most || orderOf(rows) !== 'unsorted') {
    const [from, to] = indicesWithin(rows, min, max);
    if (to - from > most) return undefined;
    const first = Math.max(0, from - 1);
    return Array.from({ length: Math.min(rows.length, to + 1) - first }, (_, i) => first + i);
  }

  const reaches = (from: number, to: number): boolean =>
    Math.max(from, to) >= min && Math.min(from, to) <= max;
  const indices: number[] = [];
  for (let index = 0; index < rows.length && indices.length <= most; index++) {
    const x = xAt(rows, index);
    const isCrossing =
      isJoined && (reaches(x, xAt(rows, index - 1)) || reaches(x, xAt(rows, index + 1)));
    if (isCrossing || reaches(x, x)) indices.push(index);
  }
  return indices.length <= most ? indices : undefined;
}

/** The least and greatest value that both edges have in each column of device pixels. */
function hulls(
  rows: Rows,
  edges: readonly [Edge, Edge],
  { x, pixelRatio }: PaintContext,
): Map<number, [number, number]> {
  const found = new Map<number, [number, number]>();
  const [from, to] = indicesWithin(rows, ...x.range);
  if (from >= to) return found;
  if (orderOf(rows) === 'unsorted') {
    for (let index = from; index < to; index++) {
      const at = xAt(rows, index);
      const [a, b] = [edgeAt(edges[0], index), edgeAt(edges[1], index)];
      if (!(at >= x.range[0] && at <= x.range[1]) || !Number.isFinite(a + b)) continue;
      const column = Math.floor(x.toPixel(at) * pixelRatio);
      const [min, max] = found.get(column) ?? [a, a];
      found.set(column, [Math.min(min, a, b), Math.max(max, a, b)]);
    }
    return found;
  }

  const parts = partByPixel(rows, from, to, x, pixelRatio);
  for (let part = 0; part + 1 < parts.edges.length; part++) {
    const [a, b] = edges.map((edge) =>
      typeof edge === 'number'
        ? { min: edge, max: edge }
        : extremes(edge.column, edge.start + parts.edges[part], edge.start + parts.edges[part + 1]),
    );
    if (a.min > a.max || b.min > b.max) continue;
    found.set(parts.first + part * parts.step, [Math.min(a.min, b.min), Math.max(a.max, b.max)]);
  }
  return found;
}

/** For dense rows: a box for each column of pixels, over all that lies between the edges there. */
export function envelopeBoxes(
  rows: Rows,
  edges: readonly [Edge, Edge],
  context: PaintContext,
): number[] {
  const { y, pixelRatio } = context;
  const boxes: number[] = [];
  for (const [column, ends] of hulls(rows, edges, context)) {
    const [first, second] = ends.map((value) => clampedPixel(y, value, OVERSHOOT));
    const height = Math.max(1 / pixelRatio, Math.abs(second - first));
    boxes.push(column / pixelRatio, Math.min(first, second), 1 / pixelRatio, height);
  }
  return boxes;
}
