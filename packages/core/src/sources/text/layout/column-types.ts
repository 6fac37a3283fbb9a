import { classify } from '../cells/classify';
import type { DateParser } from '../cells/date-format';
import { parseDateText } from '../cells/date-text';
import { BLANKS } from '../cells/split';

type TableColumnKind = 'number' | 'time' | 'text';

/** Which cells of a row make one column. A date and its time of day are two cells, or more. */
export interface ColumnType {
  kind: TableColumnKind;
  firstCell: number;
  cellCount: number;
  /** For a column that is written in the `dateFormat` given. */
  parseDate?: DateParser;
}

const ROWS_PROBED_FOR_DATES = 20;
/** As in `Mon Jan 5 2026 3:00 PM`. */
const MOST_WORDS_IN_A_DATE = 6;

export function cellOf(
  cells: readonly string[],
  { firstCell, cellCount }: Omit<ColumnType, 'kind'>,
): string {
  if (cellCount === 1) return cells[firstCell] ?? '';
  return cells
    .slice(firstCell, firstCell + cellCount)
    .join(' ')
    .trim();
}

function spansOneDate(rows: readonly string[][], firstCell: number, cellCount: number): boolean {
  const dates = rows.filter((cells) => {
    const last = cells.at(firstCell + cellCount - 1) ?? '';
    // A signed number after a time is data, though it could pass for a zone.
    if (cells[firstCell] === '' || /^([+-]\d+)?$/.test(last)) return false;
    return parseDateText(cellOf(cells, { firstCell, cellCount })) !== undefined;
  });
  return dates.length > rows.length / 2;
}

function commonestKind(cells: readonly string[]): TableColumnKind {
  const counts = { number: 0, time: 0, text: 0, missing: 0 };
  for (const cell of cells) counts[classify(cell)]++;
  if (counts.number >= counts.time && counts.number >= counts.text) return 'number';
  return counts.time >= counts.text ? 'time' : 'text';
}

/** The column from `firstCell` on that most rows have in the given date format, if they do. */
function formattedDates(
  rows: readonly string[][],
  firstCell: number,
  width: number,
  parseDate: DateParser,
): ColumnType | undefined {
  for (
    let cellCount = 1;
    cellCount <= Math.min(MOST_WORDS_IN_A_DATE, width - firstCell);
    cellCount++
  ) {
    const dates = rows.filter((cells) => parseDate(cellOf(cells, { firstCell, cellCount })));
    if (dates.length > rows.length / 2) return { kind: 'time', firstCell, cellCount, parseDate };
  }
  return undefined;
}

/** The columns that the first `width` cells of these rows make. */
export function findColumnTypes(
  rows: readonly string[][],
  width: number,
  delimiter: string,
  parseDate?: DateParser,
): ColumnType[] {
  const probe = rows.slice(-ROWS_PROBED_FOR_DATES);
  const longestDate = delimiter === BLANKS ? MOST_WORDS_IN_A_DATE : 2;
  const types: ColumnType[] = [];
  for (let firstCell = 0; firstCell < width;) {
    const formatted = parseDate && formattedDates(probe, firstCell, width, parseDate);
    if (formatted) {
      types.push(formatted);
      firstCell += formatted.cellCount;
      continue;
    }
    const kind = commonestKind(rows.map((cells) => cells[firstCell] ?? ''));
    const mayBeginDate = kind !== 'number' || delimiter === BLANKS;
    let cellCount = mayBeginDate ? Math.min(longestDate, width - firstCell) : 1;
    while (cellCount > 1 && !spansOneDate(probe, firstCell, cellCount)) cellCount--;
    types.push({ kind: cellCount > 1 ? 'time' : kind, firstCell, cellCount });
    firstCell += cellCount;
  }
  return types;
}
