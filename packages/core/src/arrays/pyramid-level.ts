const SLACK = 1.25;
const LEAST_CAPACITY = 8;

/**
 * The least and greatest finite value of each whole block of `blockSize` rows, and whether the
 * block has a gap. Block b covers rows [b·blockSize, (b + 1)·blockSize), and is stored at index
 * b − `firstBlock`; counting in rows keeps the blocks valid as a rolling window moves on.
 */
export class PyramidLevel {
  readonly blockSize: number;
  min = new Float64Array(0);
  max = new Float64Array(0);
  hasGap = new Uint8Array(0);
  firstBlock = 0;
  #startBlock = 0;
  #endBlock = 0;

  constructor(blockSize: number) {
    this.blockSize = blockSize;
  }

  /** Makes room for the whole blocks within these rows, and returns those still to be filled. */
  cover(startRow: number, endRow: number): { from: number; to: number } {
    const first = Math.ceil(startRow / this.blockSize);
    const to = Math.max(first, Math.floor(endRow / this.blockSize));
    const from = Math.max(first, this.#endBlock);
    if (to > from && to - this.firstBlock > this.min.length) this.#reallocate(first, to);
    this.#startBlock = first;
    this.#endBlock = to;
    return { from, to };
  }

  /** Whether a block is held, has no gap, and stays within a range. */
  liesWithin(block: number, range: { min: number; max: number }): boolean {
    if (block < this.#startBlock || block >= this.#endBlock) return false;
    const slot = block - this.firstBlock;
    return this.min[slot] >= range.min && this.max[slot] <= range.max && this.hasGap[slot] === 0;
  }

  #reallocate(first: number, end: number): void {
    const capacity = Math.max(LEAST_CAPACITY, Math.ceil((end - first) * SLACK));
    const keptFrom = first - this.firstBlock;
    const keptTo = Math.max(keptFrom, this.#endBlock - this.firstBlock);
    const { min, max, hasGap } = this;

    this.min = new Float64Array(capacity);
    this.max = new Float64Array(capacity);
    this.hasGap = new Uint8Array(capacity);
    this.min.set(min.subarray(keptFrom, keptTo));
    this.max.set(max.subarray(keptFrom, keptTo));
    this.hasGap.set(hasGap.subarray(keptFrom, keptTo));
    this.firstBlock = first;
  }
}
