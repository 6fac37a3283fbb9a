import { classify } from '../cells/classify';
import { filledLength } from '../cells/split';
import { cellOf, type ColumnType } from './column-types';
import type { TextRecord } from './records';

/** How far down a line of names may stand below lines that look like data. */
const LONGEST_PREAMBLE = 100;

/** `clean`: data. `flawed`: data with a bad or absent cell, or a key and its value. `words`: no data. */
type Fit = 'clean' | 'flawed' | 'words';

function fitOf({ cells }: TextRecord, types: readonly ColumnType[], width: number): Fit {
  const valueTypes = types.filter(({ kind }) => kind !== 'text');
  let matching = 0;
  let unreadable = 0;
  for (const type of valueTypes) {
    const kind = classify(cellOf(cells, type));
    if (kind === type.kind) matching++;
    else if (kind !== 'missing') unreadable++;
  }
  const hasRightWidth = cells.length >= width && filledLength(cells) <= width;
  if (matching > 0) return unreadable === 0 && hasRightWidth ? 'clean' : 'flawed';
  const isAllMissing = cells.every((cell) => classify(cell) === 'missing' && !/^-+$/.test(cell));
  const isUnmeasured =
    unreadable === 0 && valueTypes.every((type) => /^n/i.test(cellOf(cells, type)));
  return hasRightWidth && (isAllMissing || isUnmeasured) ? 'clean' : 'words';
}

/** pandas' header for a frame with neither a named index nor named columns: `,0,1,2`. */
function isCountingHeader({ cells }: TextRecord): boolean {
  return cells.length > 1 && cells.every((cell, i) => cell === (i === 0 ? '' : String(i - 1)));
}

/** The index, in `records`, of the first row of data. No record is a comment. */
export function findDataStart(
  records: readonly TextRecord[],
  types: readonly ColumnType[],
  width: number,
): number {
  const fit = (index: number): Fit => fitOf(records[index], types, width);
  const isFullOfWords = (index: number): boolean =>
    fit(index) === 'words' &&
    filledLength(records[index].cells) > Math.max(width / 2, width > 1 ? 1 : 0);
  const isLabel = (index: number): boolean => index >= 0 && /[:=]\s*$/.test(records[index].text);
  const beginsWithWord = (index: number): boolean => classify(records[index].cells[0]) === 'text';

  // A value between two labels, as in "dt:", "0.001", "data:", belongs to the preamble.
  const isLabelled = (index: number): boolean =>
    isLabel(index - 1) && index + 1 < records.length && isLabel(index + 1);
  let start = isCountingHeader(records[0]) ? 1 : 0;
  while (start < records.length && (fit(start) !== 'clean' || isLabelled(start))) start++;
  if (start === records.length)
    return Math.max(
      0,
      records.findIndex((_, index) => fit(index) === 'flawed'),
    );

  // Keys with values look like rows of a table whose first column is text, until its names come.
  const hasNamesAbove = start > 0 && isFullOfWords(start - 1);
  const last = Math.min(records.length - 1, LONGEST_PREAMBLE);
  for (let index = start; !hasNamesAbove && index < last && beginsWithWord(index); index++) {
    if (isFullOfWords(index) && fit(index + 1) !== 'words') return index + 1;
  }

  // Flawed rows are data if they follow the names, or if they begin with a value.
  let earliest = start;
  while (earliest > 0 && fit(earliest - 1) === 'flawed' && !isCountingHeader(records[earliest - 1]))
    earliest--;
  const followsNames =
    earliest > 0 && isFullOfWords(earliest - 1) && records[earliest - 1].cells.length >= width;
  if (followsNames) return earliest;
  while (
    start > earliest &&
    classify(cellOf(records[start - 1].cells, types[0])) === types[0].kind &&
    !beginsWithWord(start - 1) &&
    records[start - 1].cells.length > width / 2
  ) {
    start--;
  }
  return start;
}
