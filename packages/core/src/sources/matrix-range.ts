import type { FullGrid, GridShape, IndexRange } from '../arrays/grid';
import { checkInteger, checkOptionNames, checkRange, checkType } from '../errors/check';
import { Pacer } from './bytes/pacer';
import type { ReadControls } from './bytes/pump';
import { BLOCK_LENGTH, checkReadSize, type SampleSupply } from './read-samples';

/** Which part of a matrix to read. With nothing given, all of one plane. */
export interface MatrixRange {
  /** The samples from the first index up to, but without, the second; clipped to the matrix. */
  x?: IndexRange;
  y?: IndexRange;
  /** One sample for each square of so many on a side; incomplete squares are left out. */
  skip?: number;
  /** With `skip`: each square's mean, placed at its centre, in place of its first sample. */
  boxcar?: boolean;
  /** The plane, from 0; −1 is the last. Default: the first, or the latest of an image stream. */
  frame?: number;
}

export function checkMatrixRange(where: string, range: MatrixRange): void {
  checkOptionNames(where, range, ['x', 'y', 'skip', 'boxcar', 'frame']);
  const { x = [0, 0], y = [0, 0], skip = 1, boxcar = false, frame = 0 } = range;
  for (const [axis, indices] of Object.entries({ x, y })) {
    checkRange(where, axis, indices);
    checkInteger(where, `${axis}[0]`, indices[0], 0);
    checkInteger(where, `${axis}[1]`, indices[1], 0);
  }
  checkInteger(where, 'skip', skip, 1);
  checkType(where, 'boxcar', boxcar, 'boolean');
  checkInteger(where, 'frame', frame, -Infinity);
}

/** Makes a row of the result out of `side` rows of samples. */
function rowReducer(
  width: number,
  skip: number,
  side: number,
): (samples: ArrayLike<number>, from: number, target: Float64Array) => void {
  if (side === 1) {
    return (samples, from, target) => {
      for (let ix = 0; ix < width; ix++) target[ix] = samples[from + ix * skip];
    };
  }
  const counts = new Float64Array(width);
  let rowsSeen = 0;
  return (samples, from, target) => {
    for (let i = 0; i < width * skip; i++) {
      if (Number.isNaN(samples[from + i])) continue;
      const ix = Math.floor(i / skip);
      target[ix] += samples[from + i];
      counts[ix]++;
    }
    if (++rowsSeen % side !== 0) return;
    for (let ix = 0; ix < width; ix++) target[ix] /= counts[ix];
    counts.fill(0);
  };
}

/** Reads a part of one plane, at its own coordinates, a few rows at a time. */
export async function readPlane(
  supply: SampleSupply,
  plane: GridShape,
  { x = [0, Infinity], y = [0, Infinity], skip = 1, boxcar = false }: MatrixRange,
  { signal, onProgress }: ReadControls,
): Promise<FullGrid> {
  const lengthOf = ([start, end]: IndexRange, size: number): number =>
    Math.floor(Math.max(0, Math.min(end, size) - start) / skip);
  const width = lengthOf(x, plane.width);
  const height = lengthOf(y, plane.height);
  const side = boxcar ? skip : 1;
  const rowCount = width === 0 ? 0 : height * skip;
  const total = rowCount * plane.width;
  checkReadSize(supply, width * height, total);

  const values = new Float64Array(width * height);
  const reduce = rowReducer(width, skip, side);
  const rowsAtOnce = Math.ceil((supply.blockLength ?? BLOCK_LENGTH) / plane.width);
  const pacer = new Pacer(signal);
  for (let first = 0; first < rowCount; first += rowsAtOnce) {
    onProgress?.({ loaded: first * plane.width, total });
    await pacer.step();
    const end = Math.min(rowCount, first + rowsAtOnce);
    const samples = await supply.read(
      (y[0] + first) * plane.width,
      (y[0] + end) * plane.width,
      signal,
    );
    for (let row = first; row < end; row++) {
      if (row % skip >= side) continue;
      const target = values.subarray(Math.floor(row / skip) * width);
      reduce(samples, (row - first) * plane.width + x[0], target);
    }
  }
  signal?.throwIfAborted();
  onProgress?.({ loaded: total, total });

  const { x0 = 0, y0 = 0, dx = 1, dy = 1 } = plane;
  const toCentre = (side - 1) / 2;
  return {
    values,
    width,
    height,
    x0: x0 + (x[0] + toCentre) * dx,
    y0: y0 + (y[0] + toCentre) * dy,
    dx: dx * skip,
    dy: dy * skip,
  };
}
