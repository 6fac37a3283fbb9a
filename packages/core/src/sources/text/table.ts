import { Column } from '../../arrays/column';
import { GraticuleError } from '../../errors/graticule-error';
import { findField } from '../find-field';
import { Categories } from './categories';
import type { Dialect } from './dialect';
import type { ReadWarning } from './warnings';

/** A column of a text file. Times are milliseconds since 1970 UTC; a missing number is NaN. */
export type TableColumn = { name: string; unit: string | undefined } & (
  { kind: 'number' | 'time'; values: Float64Array } | { kind: 'text'; values: string[] }
);

export interface TableContent {
  rowCount: number;
  columns: TableColumn[];
  /** The lines above the data, other than the names and the units. */
  header: string[];
  dialect: Dialect;
  warnings: ReadWarning[];
}

export function refuseEmpty({ columns, header, dialect }: TableContent, name: string): void {
  if (columns.length > 0) return;
  const problem = header.length > 0 ? `has no data from line ${dialect.dataLine} on` : 'is empty';
  throw new GraticuleError('empty-file', `${name} ${problem}. Check that it was written in full.`);
}

/** What `readTable` read. */
export class Table implements TableContent {
  readonly rowCount: number;
  readonly columns: TableColumn[];
  readonly header: string[];
  readonly dialect: Dialect;
  readonly warnings: ReadWarning[];
  readonly #name: string;
  readonly #wrapped = new Map<number, Column>();

  constructor(content: TableContent, name: string) {
    this.rowCount = content.rowCount;
    this.columns = content.columns;
    this.header = content.header;
    this.dialect = content.dialect;
    this.warnings = content.warnings;
    this.#name = name;
  }

  /**
   * One column as a `Column`, ready for a plot or a hook: the same one each time, sharing the
   * table's numbers. `name` may also be a position, `'1'` being the first. Text becomes categories.
   */
  column(name: string): Column {
    const names = this.columns.map((column) => column.name);
    const index = findField(this.#name, 'column', name, names);
    const column = this.#wrapped.get(index) ?? wrap(this.columns[index]);
    this.#wrapped.set(index, column);
    return column;
  }
}

function wrap({ name, unit, kind, values }: TableColumn): Column {
  if (kind !== 'text') return new Column(values, { name, unit, kind, copy: false });
  const categories = new Categories();
  return new Column(categories.encode(values), {
    name,
    unit,
    categories: categories.names,
    copy: false,
  });
}
