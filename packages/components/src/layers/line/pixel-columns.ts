import type { Scale } from '../../axes/scale';
import { firstIndex, orderOf, type Rows, xAt } from '../rows';

/** Sorted rows, parted by the column of device pixels in which they fall. */
export interface PixelColumns {
  /** Part i is the rows [edges[i], edges[i + 1]), in the pixel column `first` + i·`step`. */
  edges: Int32Array;
  first: number;
  step: 1 | -1;
}

/** Parts the rows [from, to), which are sorted and in view. */
export function partByPixel(
  rows: Rows,
  from: number,
  to: number,
  scale: Scale,
  pixelRatio: number,
): PixelColumns {
  const step = orderOf(rows) === 'ascending' ? 1 : -1;
  const firstX = xAt(rows, from);
  const lastX = xAt(rows, to - 1);
  const first = Math.floor(scale.toPixel(firstX) * pixelRatio);
  const count = Math.abs(Math.floor(scale.toPixel(lastX) * pixelRatio) - first) + 1;
  const rowsPerUnit = (to - 1 - from) / (lastX - firstX);

  const edges = new Int32Array(count + 1);
  edges[0] = from;
  edges[count] = to;
  for (let part = 1; part < count; part++) {
    const edge = scale.fromPixel((step > 0 ? first + part : first - part + 1) / pixelRatio);
    // Evenly spaced samples need no search, and their reads from memory then overlap in time.
    const guess = from + Math.ceil((edge - firstX) * rowsPerUnit);
    const isInside = guess > from && guess >= edges[part - 1] && guess < to;
    const isRight =
      isInside && (xAt(rows, guess - 1) - edge) * step < 0 && (xAt(rows, guess) - edge) * step >= 0;
    edges[part] = isRight ? guess : search(rows, edge, step, edges[part - 1], to);
  }
  return { edges, first, step };
}

function search(rows: Rows, edge: number, step: number, from: number, to: number): number {
  return firstIndex(rows, (x) => (x - edge) * step >= 0, from, to);
}
