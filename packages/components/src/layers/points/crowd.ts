import type { Box } from '../../paint/painter';
import type { LayerView, Target } from '../../plot/layer';
import { distanceTo, type NearRow } from '../series/nearest';
import type { Rows } from '../series/rows';

/** Rows are turned into pixels so many at a time, which stay in the fastest cache. */
const BLOCK = 1024;

export interface CrowdOptions {
  /** How far outside the frame a marker can still be seen. */
  margin: number;
  /** Cells to a CSS pixel. */
  fineness: number;
  /** Whether the points in each cell are counted. */
  isCounted: boolean;
  /** Of two points in a cell, the one with more of this is kept; otherwise the later, which is on top. */
  rank: Float64Array | undefined;
}

/** Many points, sorted into the cells of a fine lattice over the frame. One row stands for each cell. */
export class Crowd {
  readonly frame: Box;
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly lines: number;
  readonly fineness: number;
  /** For each cell, 1 + the index of its row, or 0. */
  readonly cells: Int32Array;
  readonly counts: Uint8ClampedArray | undefined;
  readonly #rank: Float64Array | undefined;

  /** It takes over the memory of an `earlier` one, since fresh memory costs more than the sorting. */
  constructor(
    frame: Box,
    { margin, fineness, isCounted, rank }: CrowdOptions,
    earlier: Crowd | undefined,
  ) {
    this.frame = frame;
    this.left = frame.left - margin;
    this.top = frame.top - margin;
    this.columns = Math.ceil((frame.width + 2 * margin) * fineness);
    this.lines = Math.ceil((frame.height + 2 * margin) * fineness);
    this.fineness = fineness;
    const size = this.columns * this.lines;
    this.cells = earlier?.cells.length === size ? earlier.cells.fill(0) : new Int32Array(size);
    this.counts = isCounted ? new Uint8ClampedArray(size) : undefined;
    this.#rank = rank;
  }

  add(rows: Rows, from: number, to: number, view: LayerView): void {
    const [xs, ys, numbers] = [0, 1, 2].map(() => new Float64Array(BLOCK));
    for (let start = from; start < to; start += BLOCK) {
      const end = Math.min(to, start + BLOCK);
      if (!rows.x) for (let i = 0; i < BLOCK; i++) numbers[i] = rows.firstRow + start + i;
      view.x.toPixels(rows.x?.values.subarray(start, end) ?? numbers, xs);
      view.y.toPixels(rows.y.values.subarray(start, end), ys);
      this.#addBlock(xs, ys, start, end - start);
    }
  }

  /** The nearest of the rows that stand for a cell, so within a pixel of the nearest of all. */
  nearest(rows: Rows, target: Target, view: LayerView): NearRow | undefined {
    const { cells, columns, lines, fineness } = this;
    const toCells = (pixel: number | undefined, origin: number): number | undefined =>
      pixel === undefined ? undefined : (pixel - origin) * fineness - 0.5;
    const [atColumn, atLine] = [toCells(target.x, this.left), toCells(target.y, this.top)];
    const reach = target.reach * fineness + 1;
    const spanOf = (at: number | undefined, count: number): number[] =>
      at === undefined
        ? [0, count]
        : [Math.max(0, Math.floor(at - reach)), Math.min(count, Math.ceil(at + reach))];
    const [firstColumn, endColumn] = spanOf(atColumn, columns);
    const [firstLine, endLine] = spanOf(atLine, lines);

    let best: NearRow | undefined;
    let bound = reach * reach;
    for (let line = firstLine; line < endLine; line++) {
      for (let column = firstColumn; column < endColumn; column++) {
        const index = cells[line * columns + column] - 1;
        const square = (column - (atColumn ?? column)) ** 2 + (line - (atLine ?? line)) ** 2;
        if (index < 0 || square > bound) continue;
        const distance = distanceTo(rows, index, target, view);
        if (distance >= (best?.distance ?? Infinity)) continue;
        best = { index, distance };
        bound = (distance * fineness + 1) ** 2;
      }
    }
    return best;
  }

  #addBlock(xs: Float64Array, ys: Float64Array, start: number, count: number): void {
    const { cells, counts, columns, lines, left, top, fineness } = this;
    const rank = this.#rank;
    for (let i = 0; i < count; i++) {
      const column = (xs[i] - left) * fineness;
      const line = (ys[i] - top) * fineness;
      if (!(column >= 0 && column < columns && line >= 0 && line < lines)) continue;
      const cell = (line | 0) * columns + (column | 0);
      if (counts) counts[cell]++;
      if (rank && cells[cell] > 0 && !(rank[start + i] >= rank[cells[cell] - 1])) continue;
      cells[cell] = start + i + 1;
    }
  }
}
