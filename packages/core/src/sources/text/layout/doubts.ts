import { describe } from '../../../errors/describe';
import { filledLength } from '../cells/split';
import type { WarningList } from '../warnings';
import type { TextRecord } from './records';

/** Western words seldom have three characters beyond ASCII in a row; other scripts always do. */
const FOREIGN_RUN = /[^\s -~]{3}/;

/** Warns of a line that was taken for a heading, though it could be a damaged first row. */
export function warnOfNumbersAbove(above: readonly TextRecord[], warnings: WarningList): void {
  const nearest = above.findLast(({ isComment }) => !isComment);
  if (!nearest || nearest.valueCount <= Math.max(1, filledLength(nearest.cells) / 2)) return;
  const { line, text } = nearest;
  warnings.add(
    { line, text },
    `${describe(text.trim())} is mostly numbers, but was read as a heading. If it is data, give dataLine: ${line}.`,
  );
}

/** Warns if text that was taken for Windows-1252 looks like another code page. */
export function warnOfForeignText(lines: readonly string[], warnings: WarningList): void {
  const index = lines.findIndex((line) => FOREIGN_RUN.test(line));
  if (index < 0) return;
  warnings.add(
    { line: index + 1, text: lines[index] },
    "the text is not UTF-8, and was read as Windows-1252. If it looks wrong, give its encoding, such as 'gbk'.",
  );
}

export function warnOfUnusedFormat(format: string, row: TextRecord, warnings: WarningList): void {
  const { line, text } = row;
  warnings.add({ line, text }, `no column has dates like ${describe(format)}. Check dateFormat.`);
}
