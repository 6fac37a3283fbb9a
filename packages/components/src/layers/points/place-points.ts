import { rangeBetween } from '../../axes/scale';
import { MARKER_REACH } from '../../paint/marker-shapes';
import type { PaintContext } from '../../plot/layer';
import { indicesWithin, type Rows, xAt } from '../series/rows';
import { Crowd } from './crowd';

/** The markers to paint. */
export interface Placement {
  /** x0, y0, x1, y1, …. */
  points: Float64Array;
  /** The row of each. */
  indices: Int32Array;
  /** How many points each stands for, if they were counted. */
  counts: Uint8Array | undefined;
  crowd: Crowd | undefined;
}

export interface Look {
  largestSize: number;
  /** Whether all the markers look the same, so that their order does not show. */
  isUniform: boolean;
  /** Whether a marker is one plain, opaque patch. */
  isSolid: boolean;
  isTranslucent: boolean;
  sizes: Float64Array | undefined;
}

/** With fewer points than this, finding those that coincide costs more than painting them. */
const LEAST_CROWD = 20_000;
/** Markers under this size are told apart to a device pixel, and larger ones to a CSS pixel. */
const SMALL = 3;

function placeEach(
  rows: Rows,
  from: number,
  to: number,
  { x, y, frame }: PaintContext,
  margin: number,
): Placement {
  const points: number[] = [];
  const indices: number[] = [];
  for (let index = from; index < to; index++) {
    const dx = x.toPixel(xAt(rows, index)) - frame.left;
    const dy = y.toPixel(rows.y.values[index]) - frame.top;
    if (!(
      dx >= -margin &&
      dx <= frame.width + margin &&
      dy >= -margin &&
      dy <= frame.height + margin
    ))
      continue;
    points.push(frame.left + dx, frame.top + dy);
    indices.push(index);
  }
  return {
    points: Float64Array.from(points),
    indices: Int32Array.from(indices),
    counts: undefined,
    crowd: undefined,
  };
}

/**
 * The cells that hold a point. Among `solid` markers, one is left out if four that are kept lie
 * around it: beside it on the odd squares of a chequerboard, or else at its corners.
 */
function filledCells({ cells, columns, lines }: Crowd, isSolid: boolean): Int32Array {
  const filled: number[] = [];
  for (let line = 0; line < lines; line++) {
    const isInner = isSolid && line > 0 && line < lines - 1;
    for (let column = 0, cell = line * columns; column < columns; column++, cell++) {
      if (cells[cell] === 0) continue;
      if (isInner && column > 0 && column < columns - 1 && ((line | column) & 1) === 1) {
        const aside = line & column & 1;
        const [first, second] = aside ? [columns + 1, columns - 1] : [1, columns];
        if (
          cells[cell - first] &&
          cells[cell + first] &&
          cells[cell - second] &&
          cells[cell + second]
        )
          continue;
      }
      filled.push(cell);
    }
  }
  return Int32Array.from(filled);
}

function inRowOrder(filled: Int32Array, { cells }: Crowd, rowCount: number): Int32Array {
  const cellOfRow = new Int32Array(rowCount);
  for (const cell of filled) cellOfRow[cells[cell] - 1] = cell + 1;
  let count = 0;
  for (let row = 0; row < rowCount; row++)
    if (cellOfRow[row] > 0) filled[count++] = cellOfRow[row] - 1;
  return filled;
}

function placeCrowd(
  rows: Rows,
  crowd: Crowd,
  { x, y, pixelRatio }: PaintContext,
  look: Look,
): Placement {
  const { cells, columns, left, top, fineness, counts } = crowd;
  const found = filledCells(crowd, look.isSolid && look.isUniform && look.largestSize >= SMALL);
  const filled = look.isUniform ? found : inRowOrder(found, crowd, rows.length);
  // A cell that is one device pixel places its marker as well as the row does, which is slow to fetch.
  const isCellExact = fineness >= pixelRatio;
  const points = new Float64Array(2 * filled.length);
  const indices = new Int32Array(filled.length);
  for (let i = 0; i < filled.length; i++) {
    const cell = filled[i];
    const index = cells[cell] - 1;
    const line = (cell / columns) | 0;
    indices[i] = index;
    points[2 * i] = isCellExact
      ? left + (cell - line * columns + 0.5) / fineness
      : x.toPixel(xAt(rows, index));
    points[2 * i + 1] = isCellExact
      ? top + (line + 0.5) / fineness
      : y.toPixel(rows.y.values[index]);
  }
  return {
    points,
    indices,
    counts: counts && Uint8Array.from(filled, (cell) => counts[cell]),
    crowd,
  };
}

/** The points whose markers reach into the frame; of a crowd, one to a pixel. */
export function placePoints(
  rows: Rows,
  context: PaintContext,
  look: Look,
  earlier: Crowd | undefined,
): Placement {
  const { x, frame, pixelRatio } = context;
  const margin = Math.ceil(Math.min(MARKER_REACH * look.largestSize, frame.width));
  const [from, to] = indicesWithin(
    rows,
    ...rangeBetween(x, frame.left - margin, frame.left + frame.width + margin),
  );
  if (to - from < LEAST_CROWD) return placeEach(rows, from, to, context, margin);

  const fineness = look.largestSize < SMALL ? Math.min(2, pixelRatio) : 1;
  const crowd = new Crowd(
    frame,
    { margin, fineness, isCounted: look.isTranslucent, rank: look.sizes },
    earlier,
  );
  crowd.add(rows, from, to, context);
  return placeCrowd(rows, crowd, context, look);
}

/** Leaves out each marker that is nearer than `spacing` pixels to one that is kept. */
export function spaceOut({ points, indices, crowd }: Placement, spacing: number): Placement {
  const squares = new Map<number, number[]>();
  const keyOf = (column: number, line: number): number => column * 65_536 + line;
  const kept: number[] = [];
  for (let i = 0; i < indices.length; i++) {
    const [x, y] = [points[2 * i], points[2 * i + 1]];
    const [column, line] = [Math.floor(x / spacing), Math.floor(y / spacing)];
    const isNear = (other: number): boolean =>
      Math.hypot(points[2 * other] - x, points[2 * other + 1] - y) < spacing;
    if (squares.get(keyOf(column, line))?.some(isNear)) continue;
    kept.push(i);
    // Noted in all the squares around it, so that each later one has only its own to look in.
    for (let around = 0; around < 9; around++) {
      const key = keyOf(column + (around % 3) - 1, line + Math.floor(around / 3) - 1);
      squares.set(key, [...(squares.get(key) ?? []), i]);
    }
  }
  return {
    points: Float64Array.from(kept.flatMap((i) => [points[2 * i], points[2 * i + 1]])),
    indices: Int32Array.from(kept, (i) => indices[i]),
    counts: undefined,
    crowd,
  };
}
