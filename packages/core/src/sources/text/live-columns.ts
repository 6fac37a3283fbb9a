import { Column } from '../../arrays/column';
import { Categories } from './categories';
import type { Batch } from './rows/row-scanner';
import type { TableColumn } from './table';

/** Puts `values` in place of the rows from `firstRow` on: as an append, wherever that is the same. */
function writeFrom(column: Column, firstRow: number, values: Float64Array): void {
  const overlap = column.values.subarray(firstRow);
  if (column.length === 0) {
    if (values.length > 0) column.replace(values, { copy: false });
  } else if (overlap.every((value, row) => Object.is(value, values[row]))) {
    column.append(values.subarray(overlap.length));
  } else {
    const rewritten = new Float64Array(firstRow + values.length);
    rewritten.set(column.values.subarray(0, firstRow));
    rewritten.set(values, firstRow);
    column.replace(rewritten, { copy: false });
  }
}

interface LiveColumn {
  column: Column;
  categories: Categories;
}

function create({ name, unit, kind }: TableColumn): LiveColumn {
  const categories = new Categories();
  const options = kind === 'text' ? { categories: categories.names } : { kind };
  return { column: new Column([], { name, unit, ...options }), categories };
}

function identify({ name, unit, kind }: TableColumn): string {
  return JSON.stringify([name, unit, kind]);
}

/** A text file's columns. Each stays the same object, whatever becomes of the file. */
export class LiveColumns {
  #byIdentity = new Map<string, LiveColumn>();
  /** Also those that the file has lost: a logger that starts anew brings them back. */
  readonly #known = new Map<string, LiveColumn>();

  get columns(): Column[] {
    return [...this.#byIdentity.values()].map(({ column }) => column);
  }

  apply({ columns, firstRow }: Batch): void {
    const previous = this.#byIdentity;
    const pairs = columns.map((read) => ({
      read,
      live: this.#known.get(identify(read)) ?? create(read),
    }));
    this.#byIdentity = new Map(pairs.map(({ read, live }) => [identify(read), live]));

    for (const { read, live } of pairs) {
      this.#known.set(identify(read), live);
      const values = read.kind === 'text' ? live.categories.encode(read.values) : read.values;
      writeFrom(live.column, firstRow, values);
    }
    for (const [identity, { column }] of previous) {
      if (!this.#byIdentity.has(identity)) column.replace([]);
    }
  }
}
