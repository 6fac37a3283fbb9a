import type { Column } from './column';
import { PyramidLevel } from './pyramid-level';

/** What a run of samples spans. With no value in it, `min` is +∞ and `max` is −∞. */
export interface Extremes {
  min: number;
  max: number;
  /** Whether any sample was missing, infinite or left out. */
  hasGap: boolean;
  /** How many finite samples were left out for not being above the floor. */
  belowFloor: number;
}

// 17 bytes for every 32 samples, and 1/7 more for the levels above: 7.6% of the column.
const BASE_BLOCK = 32;
const FAN_OUT = 8;

function summariseSamples(
  level: PyramidLevel,
  values: Float64Array,
  firstSample: number,
  firstSlot: number,
  endSlot: number,
): void {
  const { min, max, hasGap } = level;
  let start = firstSample;
  for (let slot = firstSlot; slot < endSlot; slot++, start += BASE_BLOCK) {
    let least = Infinity;
    let greatest = -Infinity;
    let gap = 0;
    for (let i = start; i < start + BASE_BLOCK; i++) {
      const value = values[i];
      if (value - value === 0) {
        if (value < least) least = value;
        if (value > greatest) greatest = value;
      } else {
        gap = 1;
      }
    }
    min[slot] = least;
    max[slot] = greatest;
    hasGap[slot] = gap;
  }
}

function summariseBlocks(level: PyramidLevel, finer: PyramidLevel, from: number, to: number): void {
  for (let block = from; block < to; block++) {
    const start = block * FAN_OUT - finer.firstBlock;
    let least = Infinity;
    let greatest = -Infinity;
    let gap = 0;
    for (let i = start; i < start + FAN_OUT; i++) {
      least = Math.min(least, finer.min[i]);
      greatest = Math.max(greatest, finer.max[i]);
      gap |= finer.hasGap[i];
    }
    const slot = block - level.firstBlock;
    level.min[slot] = least;
    level.max[slot] = greatest;
    level.hasGap[slot] = gap;
  }
}

/** The extremes of a column's blocks at every scale, so that any run of it costs O(log n). */
class Pyramid {
  readonly #column: Column;
  #levels: PyramidLevel[] = [];
  #endRow = -1;
  #revision = -1;

  constructor(column: Column) {
    this.#column = column;
  }

  /** Summarises what was appended since the last call; after an edit, the whole column. */
  update(): void {
    const { values, offset, length, revision } = this.#column;
    if (offset + length === this.#endRow && revision === this.#revision) return;
    if (revision !== this.#revision) this.#levels = [];
    this.#endRow = offset + length;
    this.#revision = revision;

    for (let depth = 0, size = BASE_BLOCK; size <= length; depth++, size *= FAN_OUT) {
      const level = (this.#levels[depth] ??= new PyramidLevel(size));
      const { from, to } = level.cover(offset, offset + length);
      if (depth > 0) {
        summariseBlocks(level, this.#levels[depth - 1], from, to);
      } else {
        const { firstBlock } = level;
        summariseSamples(level, values, from * size - offset, from - firstBlock, to - firstBlock);
      }
    }
  }

  /** Widens `found` by the rows [from, to), using the levels up to `depth`. */
  gather(
    found: Extremes,
    from: number,
    to: number,
    floor: number,
    depth = this.#levels.length - 1,
  ): void {
    if (from >= to) return;
    while (depth >= 0 && this.#levels[depth].blockSize > to - from) depth--;
    if (depth < 0) {
      this.#gatherSamples(found, from, to, floor);
      return;
    }

    const level = this.#levels[depth];
    const { blockSize, firstBlock, min, max, hasGap } = level;
    const first = Math.ceil(from / blockSize);
    const end = Math.floor(to / blockSize);
    for (let block = first; block < end; block++) {
      const slot = block - firstBlock;
      if (min[slot] > floor) {
        found.min = Math.min(found.min, min[slot]);
        found.max = Math.max(found.max, max[slot]);
        if (hasGap[slot]) found.hasGap = true;
      } else {
        this.gather(found, block * blockSize, (block + 1) * blockSize, floor, depth - 1);
      }
    }
    // The blocks that the run only partly covers seldom hold anything new, and need not be opened.
    if (!level.liesWithin(first - 1, found))
      this.gather(found, from, first * blockSize, floor, depth - 1);
    if (!level.liesWithin(end, found)) this.gather(found, end * blockSize, to, floor, depth - 1);
  }

  #gatherSamples(found: Extremes, from: number, to: number, floor: number): void {
    const { values, offset } = this.#column;
    let { min, max } = found;
    for (let i = from - offset; i < to - offset; i++) {
      const value = values[i];
      if (value > floor && value < Infinity) {
        if (value < min) min = value;
        if (value > max) max = value;
      } else {
        found.hasGap = true;
        if (Number.isFinite(value)) found.belowFloor++;
      }
    }
    found.min = min;
    found.max = max;
  }
}

const pyramids = new WeakMap<Column, Pyramid>();

/**
 * The least and greatest finite value of `column.values[start…end)`, leaving out those that are
 * not above `floor` (0 for a log axis). It reads a min/max pyramid that is built on first use and
 * extended on append, so it costs O(log n) wherever the data stay above the floor.
 */
export function extremes(
  column: Column,
  start = 0,
  end = column.length,
  floor = -Infinity,
): Extremes {
  let pyramid = pyramids.get(column);
  if (!pyramid) {
    pyramid = new Pyramid(column);
    pyramids.set(column, pyramid);
  }
  pyramid.update();

  const found = { min: Infinity, max: -Infinity, hasGap: false, belowFloor: 0 };
  const from = column.offset + Math.max(0, Math.ceil(start));
  const to = column.offset + Math.min(column.length, Math.ceil(end));
  pyramid.gather(found, from, to, floor);
  return found;
}
