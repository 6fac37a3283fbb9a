import { MAX_LENGTH } from '../../../arrays/limits';
import { GraticuleError } from '../../../errors/graticule-error';
import type { Layout } from '../layout/layout';
import { ColumnBuilder } from './column-builder';

const LEAST_BLOCK_ROWS = 64;
const MOST_BLOCK_ROWS = 1 << 16;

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
    this.builders = columns.map((column) => new ColumnBuilder(column, dialect.dateOrder));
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

  /** Hands over every row, and keeps only the first `kept`. */
  collect(kept: number): (Float64Array | string[])[] {
    const columns = this.builders.map((builder) => builder.collect(this.count, kept));
    this.count = kept;
    this.slot = kept;
    this.#capacity = kept;
    return columns;
  }

  #startBlock(): void {
    if (this.count * this.builders.length >= 2 * MAX_LENGTH || this.count >= MAX_LENGTH) {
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
