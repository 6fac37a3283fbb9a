import { Column, GraticuleError, writeTable } from '@graticule/core';
import { counted } from '../counted';
import type { Block, Sheet, SheetColumn } from './sheet';

const MOST_CELLS = 2_000_000;

export function cellCountOf({ top, bottom, left, right }: Block): number {
  return (bottom - top + 1) * (right - left + 1);
}

function sliceOf(column: SheetColumn, { top, bottom }: Block, isNamed: boolean): Column {
  const { name, unit, kind, categories, firstRow, length } = column;
  const end = Math.min(bottom + 1, firstRow + length);
  const values = Float64Array.from({ length: Math.max(0, end - top) }, (_, i) =>
    top + i < firstRow ? NaN : column.at(top + i - firstRow),
  );
  return new Column(values, { kind, categories, copy: false, ...(isNamed && { name, unit }) });
}

/** As a spreadsheet pastes it, with every digit; whole columns come under their names. */
export function blockText(sheet: Sheet, block: Block): string {
  const { top, bottom, left, right } = block;
  if (cellCountOf(block) > MOST_CELLS) {
    throw new GraticuleError(
      'limit-exceeded',
      `At most ${counted(MOST_CELLS, 'cell')} can be copied at once.`,
    );
  }
  const isNamed = top === sheet.firstRow && bottom === sheet.endRow - 1 && bottom > top;
  const slices = Array.from({ length: right - left + 1 }, (_, i) =>
    sliceOf(sheet.column(left + i), block, isNamed),
  );
  const text = writeTable(slices, { delimiter: '\t' });
  return text.slice(isNamed ? 0 : text.indexOf('\n') + 1, -1);
}
