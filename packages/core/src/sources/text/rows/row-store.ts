import { MAX_LENGTH } from '../../../arrays/limits';
import { GraticuleError } from '../../../errors/graticule-error';
import type { Layout } from '../layout/layout';
import { ColumnBuilder } from './column-builder';

const LEAST_BLOCK_ROWS = 64;
const MOST_BLOCK_ROWS = 1 << 16;
const ESTIMATE_MARGIN = 1.1;
const MAX_CELLS = 2 ** 29;

/** The columns' builders, and the place of the row that is being written. */
export class RowStore {
  readonly builders: ColumnBuilder[];
  /** The rows held, which is also the number of the next. */
  count = 0;
  /** Where the next row goes in each builder's block. */
  slot = 0;

  readonly #name: string;
  #capacity = 0;

  constructor({ columns, dialect }: Layout, name: string) {
    this.builders = columns.map((column) => new ColumnBuilder(column, dialect));
    this.#name = name;
  }

  /** Makes room for a row. It may be written over until `commit`. */
  begin(): void {
    if (this.slot === this.#capacity) this.#startBlock();
  }

  commit(): void {
    this.slot++;
    this.count++;
  }

  /** Moves to one block for about so many rows, which then need no joining at the end. */
  reserve(rowCount: number): void {
    const capacity = Math.ceil(rowCount * ESTIMATE_MARGIN);
    if (capacity <= this.count || this.#isTooLarge(capacity)) return;
    for (const builder of this.builders) builder.joinBlocks(this.count, capacity);
    this.#capacity = capacity;
    this.slot = this.count;
  }

  /** Hands over every row, and keeps only the first `kept`. */
  collect(kept: number): (Float64Array | string[])[] {
    const columns = this.builders.map((builder) => builder.collect(this.count, kept));
    this.count = kept;
    this.slot = kept;
    this.#capacity = kept;
    return columns;
  }

  #isTooLarge(rowCount: number): boolean {
    return rowCount >= MAX_LENGTH || rowCount * this.builders.length >= MAX_CELLS;
  }

  #startBlock(): void {
    if (this.#isTooLarge(this.count)) {
      throw new GraticuleError(
        'limit-exceeded',
        `${this.#name} is too large to hold: it goes on after ${this.count} rows. Split the file.`,
      );
    }
    // An eighth of what is held, which bounds the room that is never used.
    this.#capacity = Math.min(MOST_BLOCK_ROWS, Math.max(LEAST_BLOCK_ROWS, this.count >> 3));
    this.slot = 0;
    for (const builder of this.builders) builder.startBlock(this.#capacity);
  }
}
