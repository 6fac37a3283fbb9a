import type { Column } from '../../arrays/column';
import { type FieldReader, INDEX, type OwnVectorReader } from '../field';
import { indexField } from '../field-index';
import { BoundColumn } from '../live/bound-column';
import type { Change, SourceContents } from '../source-reader';
import { Categories } from './categories';
import { blockMatrix, declaredMatrix } from './matrix-columns';
import type { Batch } from './rows/row-scanner';
import type { TableColumn } from './table';

interface LiveColumn {
  column: BoundColumn;
  categories: Categories;
}

function create({ name, unit, kind }: TableColumn): LiveColumn {
  const categories = new Categories();
  const options = kind === 'text' ? { categories: categories.names } : { kind };
  return { column: new BoundColumn([], { name, unit, ...options }), categories };
}

function identify({ name, unit, kind }: TableColumn): string {
  return JSON.stringify([name, unit, kind]);
}

/** A column as it is now. One that declares a matrix is listed as that, and is a vector too. */
function fieldsOf(column: Column, frameCount: number): FieldReader[] {
  const { name, unit, kind, categories, values, offset } = column;
  const matrix = kind === 'number' && offset === 0 ? declaredMatrix(column) : undefined;
  const vector: OwnVectorReader = {
    name,
    kind: 'vector',
    unit,
    hidden: matrix !== undefined,
    columnKind: kind,
    categories,
    frameCount,
    firstFrame: offset,
    read: ({ start, end }) => values.subarray(start - offset, end - offset),
    column: () => column,
  };
  return matrix ? [matrix, vector] : [vector];
}

function headerField(text: string, index: number): FieldReader {
  return { name: `Header ${index + 1}`, kind: 'string', hidden: true, read: () => text };
}

/** The columns of a text that goes on. Each stays the same object, whatever becomes of the text. */
export class LiveTable {
  contents: SourceContents = { fields: [] };

  readonly #maxLength: number;
  #byIdentity = new Map<string, LiveColumn>();
  /** Also those that the file has lost: a logger that starts anew brings them back. */
  readonly #known = new Map<string, LiveColumn>();
  #index: BoundColumn | undefined;
  #frameCount = 0;

  constructor(maxLength = Infinity) {
    this.#maxLength = maxLength;
  }

  apply({ columns, firstRow, rowCount, header, warnings, dialect }: Batch): Change {
    const previous = this.#byIdentity;
    const pairs = columns.map((read) => ({
      read,
      live: this.#known.get(identify(read)) ?? create(read),
    }));
    this.#byIdentity = new Map(pairs.map(({ read, live }) => [identify(read), live]));
    this.#frameCount = firstRow + rowCount;

    for (const { read, live } of pairs) {
      this.#known.set(identify(read), live);
      const values = read.kind === 'text' ? live.categories.encode(read.values) : read.values;
      this.#write(live.column, firstRow, values);
    }
    for (const [identity, { column }] of previous) {
      if (!this.#byIdentity.has(identity)) column.replace([]);
    }
    if (this.#index) this.#updateIndex(this.#index);

    const fields = this.#fields(pairs.map(({ live }) => live.column));
    const frameCount = this.#frameCount;
    this.contents = {
      fields: [...fields, ...header.map(headerField)],
      frameCount,
      header,
      warnings,
      dialect,
    };
    return { firstAltered: firstRow };
  }

  get #firstFrame(): number {
    return Math.max(0, this.#frameCount - this.#maxLength);
  }

  #fields(columns: readonly Column[]): FieldReader[] {
    const fields = columns.flatMap((column) => fieldsOf(column, this.#frameCount));
    const numbers = columns
      .filter(({ kind }) => kind === 'number')
      .map(({ name, unit, values }) => ({ name, unit, values }));
    if (numbers.length > 0) fields.push({ ...blockMatrix(numbers), hidden: true });
    if (columns.some(({ name }) => name === INDEX)) return fields;

    const index: OwnVectorReader = {
      ...indexField(this.#frameCount),
      firstFrame: this.#firstFrame,
      column: () => (this.#index ??= this.#updateIndex(new BoundColumn([], { name: INDEX }))),
    };
    return [...fields, index];
  }

  #write(column: BoundColumn, firstRow: number, values: Float64Array): void {
    const offset = this.#firstFrame;
    const freshFrom = Math.max(offset, firstRow);
    const fresh = values.subarray(freshFrom - firstRow);
    column.update({ offset, freshFrom, fresh, isRolling: this.#maxLength < Infinity });
  }

  #updateIndex(index: BoundColumn): BoundColumn {
    const held = Math.min(index.offset + index.length, this.#frameCount);
    const from = Math.max(held, this.#firstFrame);
    this.#write(
      index,
      from,
      new Float64Array(this.#frameCount - from).map((_, row) => from + row),
    );
    return index;
  }
}
