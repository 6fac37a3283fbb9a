import type { FullGrid } from '../arrays/grid';

// A cell is numbered as its bottom left sample. Its corners count anticlockwise from that one, and
// side s runs from corner s to corner s + 1. One side of one cell is the number 4 · cell + s.

/** How far right of its cell's first corner each corner lies. */
export const CORNER_X = [0, 1, 1, 0];
/** How far above it. */
export const CORNER_Y = [0, 0, 1, 1];

const IS_WHOLE = 1;
const IS_MARKED = 2;

/** The cells of a grid that have four finite corners. The rest are holes. */
export class Mesh {
  readonly values: Float64Array;
  readonly width: number;
  /** What is added to a cell's number to give each corner's sample. */
  readonly corners: readonly number[];
  /** What is added to it to give the cell beyond each side. */
  readonly neighbours: readonly number[];
  readonly #flags: Uint8Array;

  constructor({ values, width }: FullGrid) {
    this.values = values;
    this.width = width;
    this.corners = [0, 1, width + 1, width];
    this.neighbours = [-width, 1, width, -1];
    this.#flags = flagWholeCells(values, width);
  }

  has(cell: number): boolean {
    return cell >= 0 && this.#flags[cell] !== 0;
  }

  isMarked(cell: number): boolean {
    return this.#flags[cell] === (IS_WHOLE | IS_MARKED);
  }

  mark(cell: number): void {
    this.#flags[cell] |= IS_MARKED;
  }

  unmark(cell: number): void {
    this.#flags[cell] &= IS_WHOLE;
  }

  /** The value at which a side begins. */
  startValue(side: number): number {
    return this.values[(side >> 2) + this.corners[side & 3]];
  }

  endValue(side: number): number {
    return this.values[(side >> 2) + this.corners[(side + 1) & 3]];
  }

  /** The loops of sides around the mesh and around its holes, each with the mesh on its left. */
  rims(): number[][] {
    const rims: number[][] = [];
    const seen = new Set<number>();
    const flags = this.#flags;
    for (let cell = 0; cell < flags.length; cell++) {
      // Every loop has the bottom of some cell in it.
      if (flags[cell] === 0 || this.has(cell - this.width) || seen.has(4 * cell)) continue;
      const rim: number[] = [];
      for (let side = 4 * cell; !seen.has(side); side = this.#nextOnRim(side)) {
        seen.add(side);
        rim.push(side);
      }
      rims.push(rim);
    }
    return rims;
  }

  #nextOnRim(side: number): number {
    const cell = side >> 2;
    const leftTurn = (side + 1) & 3;
    const ahead = cell + this.neighbours[leftTurn];
    if (!this.has(ahead)) return 4 * cell + leftTurn;
    const diagonal = ahead + this.neighbours[side & 3];
    return this.has(diagonal) ? 4 * diagonal + ((side + 3) & 3) : 4 * ahead + (side & 3);
  }
}

function flagWholeCells(values: Float64Array, width: number): Uint8Array {
  const flags = new Uint8Array(values.length);
  for (let row = 0; row + width < values.length; row += width) {
    flags.fill(IS_WHOLE, row, row + width - 1);
  }
  for (let sample = 0; sample < values.length; sample++) {
    if (Number.isFinite(values[sample])) continue;
    for (const cell of [sample, sample - 1, sample - width, sample - width - 1]) {
      if (cell >= 0) flags[cell] = 0;
    }
  }
  return flags;
}
