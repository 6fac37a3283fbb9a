import type { FullGrid } from '@graticule/core';
import type { Scale } from '../../axes/scale';

/** Values in rows from the first edge of y, each filling the cell between its edges. Edges rise or fall. */
export interface Cells {
  values: Float64Array;
  width: number;
  height: number;
  xEdges: Float64Array;
  yEdges: Float64Array;
}

/** Each sample lies in the middle of its cell. */
export function cellsOf({ values, width, height, x0, y0, dx, dy }: FullGrid): Cells {
  const edgesOf = (count: number, origin: number, step: number): Float64Array =>
    new Float64Array(count + 1).map((_, edge) => origin + (edge - 0.5) * step);
  return { values, width, height, xEdges: edgesOf(width, x0, dx), yEdges: edgesOf(height, y0, dy) };
}

/** A value's place in cells: 2.5 is the middle of the third. Outside them it is below 0, or above their number. */
export function cellPlace(edges: Float64Array, value: number): number {
  const count = edges.length - 1;
  const way = edges[count] >= edges[0] ? 1 : -1;
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((value - edges[middle]) * way >= 0) low = middle;
    else high = middle - 1;
  }
  return low + (value - edges[low]) / (edges[low + 1] - edges[low]);
}

/** Along one axis, the blocks of 2^level cells that each device pixel shows. */
export interface Spread {
  /** The first device pixel, from the plot's edge. */
  origin: number;
  level: number;
  /** Pixel i shows the blocks [from[i], to[i]), which are none beside the image. */
  from: Int32Array;
  to: Int32Array;
}

/**
 * A pixel shows the blocks whose middles lie in it, so that each block is in exactly one pixel; or,
 * where blocks are larger than pixels, the one under its own middle.
 */
export function spreadOf(edges: Float64Array, scale: Scale, pixelRatio: number): Spread {
  const origin = Math.floor(Math.min(...scale.pixels) * pixelRatio);
  const length = Math.ceil(Math.max(...scale.pixels) * pixelRatio) - origin;
  const placeAt = (pixel: number): number =>
    cellPlace(edges, scale.fromPixel((origin + pixel) / pixelRatio));
  const places = new Float64Array(length + 1).map((_, pixel) => placeAt(pixel));
  const count = edges.length - 1;

  let finest = count;
  for (let i = 0; i < length; i++) {
    const isOnImage =
      Math.max(places[i], places[i + 1]) > 0 && Math.min(places[i], places[i + 1]) < count;
    if (isOnImage) finest = Math.min(finest, Math.abs(places[i + 1] - places[i]));
  }
  const level = finest >= 2 ? Math.floor(Math.log2(finest)) : 0;
  const size = 2 ** level;
  const blocks = Math.ceil(count / size);
  const lastStart = (blocks - 1) * size;
  const clamp = (block: number): number => Math.max(0, Math.min(blocks, block));
  // The last block may be short, and its middle must still lie on the image.
  const inBlocks = (place: number): number =>
    place <= lastStart ? place / size : blocks - 1 + (place - lastStart) / (count - lastStart);

  const [from, to] = [new Int32Array(length), new Int32Array(length)];
  for (let i = 0; i < length; i++) {
    const low = inBlocks(Math.min(places[i], places[i + 1]));
    const high = inBlocks(Math.max(places[i], places[i + 1]));
    const first = high - low >= 1 ? Math.round(low) : Math.floor(inBlocks(placeAt(i + 0.5)));
    from[i] = clamp(first);
    to[i] = clamp(high - low >= 1 ? Math.round(high) : first + 1);
  }
  return { origin, level, from, to };
}
