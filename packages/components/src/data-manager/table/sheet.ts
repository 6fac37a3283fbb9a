import { Column, type Grid, type Values } from '@graticule/core';
import { formatNumber } from '../../axes/format-value';

/** One column of a table. Row r holds `values[r - firstRow]`. */
export interface SheetColumn extends Partial<Pick<Column, 'unit' | 'kind' | 'categories'>> {
  name: string;
  firstRow: number;
  length: number;
  at(index: number): number;
}

/** What a table shows at one moment: the rows from `firstRow` up to, but without, `endRow`. */
export interface Sheet {
  firstRow: number;
  endRow: number;
  columnCount: number;
  column(index: number): SheetColumn;
  /** What a row stands for beside its number, such as a matrix's y. */
  rowNote?: (row: number) => string;
}

/** The cells from one corner to the other, both included. */
export interface Block {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** Rolling windows that overlap stand side by side by row number; others from their first values. */
export function sheetOfColumns(named: readonly (readonly [string, Values])[]): Sheet {
  const live = named.map(([, data]) => data).filter((data) => data instanceof Column);
  const filled = live.filter(({ length }) => length > 0);
  const latest = filled.reduce((most, { offset }) => Math.max(most, offset), 0);
  const isAligned = filled.every(({ offset, length }) => offset + length > latest);
  const firstRow = isAligned
    ? filled.reduce((least, { offset }) => Math.min(least, offset), latest)
    : 0;

  const columns = named.map(([name, data]): SheetColumn => {
    const { length } = data;
    if (!(data instanceof Column)) return { name, firstRow, length, at: (i) => data[i] ?? NaN };
    const { unit, kind, categories, values, offset } = data;
    const own = isAligned && length > 0 ? offset : firstRow;
    return { name, unit, kind, categories, firstRow: own, length, at: (i) => values[i] };
  });
  return {
    firstRow,
    endRow: columns.reduce((end, column) => Math.max(end, column.firstRow + column.length), 0),
    columnCount: columns.length,
    column: (index) => columns[index],
  };
}

/** A column for each x and a row for each y, by their indices. */
export function sheetOfGrid(grid: Grid): Sheet {
  const { values, width, height, x0 = 0, y0 = 0, dx = 1, dy = 1 } = grid;
  const isPlaced = x0 !== 0 || y0 !== 0 || dx !== 1 || dy !== 1;
  return {
    firstRow: 0,
    endRow: height,
    columnCount: width,
    column: (ix) => ({
      name: String(ix),
      unit: isPlaced ? `x = ${formatNumber(x0 + ix * dx, 6)}` : undefined,
      firstRow: 0,
      length: height,
      at: (iy) => values[iy * width + ix] ?? NaN,
    }),
    rowNote: isPlaced ? (iy) => `y = ${formatNumber(y0 + iy * dy, 6)}` : undefined,
  };
}
