import { countOf, describe } from '../../../errors/describe';
import { classify, isValue } from '../cells/classify';
import { filledLength } from '../cells/split';
import { cellOf } from '../layout/column-types';
import { warnOfAmbiguousNumber } from '../layout/decimal-marks';
import type { Layout } from '../layout/layout';
import type { WarningList } from '../warnings';
import type { RowStore } from './row-store';

/** A line that the fast path would not take, split into its cells. */
export interface IrregularRow {
  line: number;
  text: string;
  cells: string[];
}

const RULE = /^-{3,}$/;
const SUMMARY =
  /^((grand |sub)?totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|std\.? ?dev)\b:?/i;

/** Whether a line has words and no measurement, or sums up the others. At the end it is a footer. */
export function looksLikeFooter({ cells }: IrregularRow, { columns, width }: Layout): boolean {
  const measured = columns.filter(({ kind }) => kind !== 'text');
  if (measured.length === 0) return false;
  const [first] = columns;
  const beginsWrongly = first.kind !== 'text' && classify(cells[0]) === 'text' && !first.parseDate;
  if (beginsWrongly && (SUMMARY.test(cells[0]) || filledLength(cells) !== width)) return true;

  const found = measured.map((column) => cellOf(cells, column));
  if (found.some((cell, i) => isValue(cell) || measured[i].parseDate?.(cell))) return false;
  const hasWords = found.some((cell) => classify(cell) === 'text' || RULE.test(cell));
  return hasWords || (cells.length < width && classify(cells[0]) === 'text');
}

export function skipRow({ line, text }: IrregularRow, warnings: WarningList): void {
  warnings.add({ line, text }, `${describe(text.trim())} is no row of data, and was left out.`);
}

/** Whether a line of words between rows of data holds the place of a row, as `ERR,ERR` does. */
export function standsForRow({ cells, text }: IrregularRow, layout: Layout): boolean {
  const isRepeatedHeading = layout.headingLines.includes(text.trim());
  return !isRepeatedHeading && !SUMMARY.test(cells[0]) && filledLength(cells) === layout.width;
}

function cutsThroughNumber(text: string, widths: readonly number[]): boolean {
  let edge = 0;
  return widths.some((width) => {
    edge += width;
    return /^[\d.,+-][\d.,]$/.test(text.slice(edge - 1, edge + 1));
  });
}

/** Stores a row whatever is wrong with it, with a warning for each thing that is. */
export function writeRow(
  { line, text, cells }: IrregularRow,
  layout: Layout,
  rows: RowStore,
  warnings: WarningList,
): void {
  rows.begin();
  for (const builder of rows.builders) {
    const { name, kind } = builder.layout;
    const cell = cellOf(cells, builder.layout);
    const outcome = builder.write(cell, rows.slot, rows.count);
    if (outcome === 'doubtful') {
      warnOfAmbiguousNumber(builder.layout, cell, line, warnings);
      builder.hasReportedDoubt = true;
    }
    if (outcome === 'garbled') {
      warnings.add(
        { line, column: name, text: cell },
        `${describe(cell)} has a byte that is no character.`,
      );
    }
    if (outcome === 'unreadable') {
      const expected = kind === 'time' ? 'date like the others' : 'number';
      warnings.add(
        { line, column: name, text: cell },
        `${describe(cell)} is no ${expected}, and was read as missing.`,
      );
    }
  }
  rows.commit();

  const { width, guessedWidths } = layout;
  if (guessedWidths && cutsThroughNumber(text, guessedWidths)) {
    warnings.add(
      { line, text },
      'this line does not keep to the fixed widths of those above, and may be misread. ' +
        'To part it at blanks, give widths: null.',
    );
  }
  // A line of fixed widths need not be padded to its end.
  if (cells.length < width && !layout.dialect.widths) {
    warnings.add(
      { line, text },
      `there are ${cells.length} of ${countOf(width, 'cell')}; the rest were read as missing.`,
    );
  } else if (filledLength(cells) > width) {
    const extra = cells.slice(width).join(layout.dialect.delimiter);
    warnings.add(
      { line, text: extra },
      `${describe(extra)} is beyond the last column, and was left out.`,
    );
  }
}
