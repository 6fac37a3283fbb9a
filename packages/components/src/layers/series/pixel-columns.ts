import type { Scale } from '../../axes/scale';
import { firstIndex, orderOf, type Rows, xAt } from './rows';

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
  const order = orderOf(rows) === 'ascending' ? 1 : -1;
  const step = order * (scale.pixels[1] - scale.pixels[0]) > 0 ? 1 : -1;
  const columnOf = (x: number): number => Math.floor(scale.toPixel(x) * pixelRatio);
  const firstX = xAt(rows, from);
  const lastX = xAt(rows, to - 1);
  const first = columnOf(firstX);
  const count = Math.abs(columnOf(lastX) - first) + 1;
  const rowsPerUnit = (to - 1 - from) / (lastX - firstX);
  const partOf = (x: number): number => (columnOf(x) - first) * step;

  const edges = new Int32Array(count + 1);
  edges[0] = from;
  edges[count] = to;
  for (let part = 1; part < count; part++) {
    const edge = scale.fromPixel((step > 0 ? first + part : first - part + 1) / pixelRatio);
    // Evenly spaced samples need no search, and their reads from memory then overlap in time.
    const guess = from + Math.ceil((edge - firstX) * rowsPerUnit);
    const isInside = guess > from && guess >= edges[part - 1] && guess < to;
    const isRight =
      isInside && partOf(xAt(rows, guess - 1)) < part && partOf(xAt(rows, guess)) >= part;
    edges[part] = isRight ? guess : firstIndex(rows, (x) => partOf(x) >= part, edges[part - 1], to);
  }
  return { edges, first, step };
}
