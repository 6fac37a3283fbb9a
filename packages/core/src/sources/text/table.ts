import { Column } from '../../arrays/column';
import { type FullGrid, readShape } from '../../arrays/grid';
import { describe } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { unknownName } from '../../errors/suggest';
import { Categories } from './categories';
import type { Dialect } from './dialect';
import { blockMatrix, declaredMatrix } from './matrix-columns';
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
  /** The lines above the data, other than the names and the units. */
  readonly header: string[];
  /** How the text was read. */
  readonly dialect: Dialect;
  readonly warnings: ReadWarning[];
  readonly #name: string;
  readonly #wrapped = new Map<number, Column>();

  /** @internal */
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
    const index = this.#indexOf(name);
    const column = this.#wrapped.get(index) ?? wrap(this.columns[index]);
    this.#wrapped.set(index, column);
    return column;
  }

  /**
   * A new grid: of the column `name`, which declares it as `[MATRIX,rows,x0,y0,dx,dy]`. With no name
   * it is the first such; or else all the columns of numbers, the first line being row 0.
   */
  matrix(name?: string): FullGrid {
    const chosen = name === undefined ? this.columns : [this.columns[this.#indexOf(name)]];
    const numbers = chosen.flatMap((column) => (column.kind === 'number' ? [column] : []));
    const declared = numbers.map(declaredMatrix).find((matrix) => matrix !== undefined);
    if (!declared && (name !== undefined || numbers.length === 0)) {
      const problem =
        name === undefined
          ? 'there is no column of numbers to make a matrix of'
          : `${describe(name)} declares no matrix. For the whole table as one, give no name`;
      throw new GraticuleError('unknown-name', `${this.#name}: ${problem}.`);
    }
    const matrix = declared ?? blockMatrix(numbers);
    const shape = readShape('matrix', matrix);
    return { ...shape, values: matrix.read({ start: 0, end: shape.width * shape.height }) };
  }

  /** A whole number that is no name is a position, from 1. */
  #indexOf(name: string): number {
    const names = this.columns.map((column) => column.name);
    const index = names.indexOf(name);
    if (index >= 0) return index;
    if (/^[1-9]\d*$/.test(name) && Number(name) <= names.length) return Number(name) - 1;
    throw unknownName(this.#name, 'column', name, names);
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
