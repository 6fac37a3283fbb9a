import type { KeyboardEvent } from 'react';
import type { Block, Sheet } from './sheet';

export interface Cell {
  row: number;
  column: number;
}

/** The cells between where a selection was begun and the cursor. */
export interface Selection {
  anchor: Cell;
  cursor: Cell;
}

export function within({ firstRow, endRow, columnCount }: Sheet, { row, column }: Cell): Cell {
  return {
    row: Math.max(firstRow, Math.min(row, endRow - 1)),
    column: Math.max(0, Math.min(column, columnCount - 1)),
  };
}

/** One cell; or, where its row or its column is −1, all of them. */
export function spanning(sheet: Sheet, { row, column }: Cell): Selection {
  const far = { row: row < 0 ? Infinity : row, column: column < 0 ? Infinity : column };
  return { anchor: within(sheet, far), cursor: within(sheet, { row, column }) };
}

export function blockOf({ anchor, cursor }: Selection): Block {
  return {
    top: Math.min(anchor.row, cursor.row),
    bottom: Math.max(anchor.row, cursor.row),
    left: Math.min(anchor.column, cursor.column),
    right: Math.max(anchor.column, cursor.column),
  };
}

/** Where a key leads, which may be beyond the table; `undefined` for a key that does not move. */
export function cellAfterKey(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  { row, column }: Cell,
  pageLength: number,
): Cell | undefined {
  const isFar = ctrlKey || metaKey;
  const step = isFar ? Infinity : 1;
  const targets: Partial<Record<string, Cell>> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - pageLength, column },
    PageDown: { row: row + pageLength, column },
    Home: { row: isFar ? -Infinity : row, column: -Infinity },
    End: { row: isFar ? Infinity : row, column: Infinity },
  };
  return targets[key];
}
