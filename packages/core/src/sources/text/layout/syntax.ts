import { classify, isValue } from '../cells/classify';
import { BLANKS, type Syntax } from '../cells/split';
import type { Dialect } from '../dialect';
import type { WarningList } from '../warnings';
import { findFixedWidths } from './fixed-widths';
import { readRecords, type TextRecord, typicalRows } from './records';

/** In order of preference: a file with tabs or semicolons may well have commas in its numbers. */
const DELIMITERS = ['\t', ';', '|', ','];
const LINES_PROBED = 150;

/** Excel's way to name the delimiter, on the first line. */
export const SEPARATOR_LINE = /^"?sep=(.)"?\s*$/i;

/** Markers other than # count only where the file has a line that plainly is such a comment. */
const OTHER_COMMENTS: readonly (readonly [marker: string, pattern: RegExp])[] = [
  ['//', /^\s*\/\//],
  ['%', /^\s*%+( +[^\s%,;|]|[^\t,;|%]*$)/],
  ['!', /^\s*!/],
  [';', /^;[^;]*$/],
];

interface Trial {
  delimiter: string;
  records: TextRecord[];
  rows: TextRecord[];
  valueCount: number;
}

function attempt(lines: readonly string[], delimiter: string, comments: readonly string[]): Trial {
  const records = readRecords(lines, { delimiter, comments });
  const rows = typicalRows(records);
  return {
    delimiter,
    records,
    rows,
    valueCount: rows.reduce((sum, row) => sum + row.valueCount, 0),
  };
}

/** Whether a line has a cell of several numbers, as `5 50`, which the right delimiter would part. */
function hasGluedCell({ cells, text, isComment }: TextRecord): boolean {
  if (isComment) return false;
  return cells.some((cell) => {
    const parts = cell.replace(/"[^"]*"/g, '0').split(/[\s;|]+/);
    const wasQuoted = text.includes(`"${cell}"`);
    return parts.length > 1 && !wasQuoted && classify(cell) === 'text' && parts.every(isValue);
  });
}

function isPlausible({ rows, records }: Trial, blanks: Trial): boolean {
  if (rows.length === 0 || rows[0].cells.length < 2) return false;
  const glued = records.filter(hasGluedCell);
  const lastLine = rows[rows.length - 1].line;
  const rowsAfter = blanks.rows.filter(({ line }) => line > lastLine);
  return glued.length < rows.length / 2 && rowsAfter.length <= rows.length;
}

/** Whether rows such as `12,5` are one column with decimal commas, not two of whole numbers. */
function isOneDecimalColumn({ records, rows }: Trial, warnings: WarningList): boolean {
  if (!rows.every(({ text }) => /^\s*[+-]?\d+,\d+(e[+-]?\d+)?\s*$/i.test(text))) return false;
  const above = records.findLast(({ line }) => line < rows[0].line);
  if (above?.cells.length === 2) return false;

  const hasLeadingZero = rows.some(({ cells }) => /^0\d/.test(cells[1]));
  const hasOneName = above !== undefined && !above.isComment && above.cells.length === 1;
  if (!hasLeadingZero && !hasOneName) return false;
  const { line, text } = rows[0];
  warnings.add(
    { line, text },
    `"${text.trim()}" was read as one number with a decimal comma. For two columns, give delimiter: ','.`,
  );
  return true;
}

/** For a table with no numbers: the delimiter that parts its first line into the most cells. */
function delimiterOfWords(lines: readonly string[], comments: readonly string[]): string {
  let best = BLANKS;
  let mostCells = 1;
  for (const delimiter of DELIMITERS) {
    const records = readRecords(lines, { delimiter, comments });
    const first = records.find((record) => !record.isComment) ?? records.at(-1);
    if (first && first.cells.length > mostCells) {
      best = delimiter;
      mostCells = first.cells.length;
    }
  }
  return best;
}

function guessDelimiter(
  lines: readonly string[],
  comments: readonly string[],
  warnings: WarningList,
): string {
  const blanks = attempt(lines, BLANKS, comments);
  let best: Trial | undefined;
  for (const delimiter of DELIMITERS) {
    if (!lines.some((line) => line.includes(delimiter))) continue;
    const trial = attempt(lines, delimiter, comments);
    if (!isPlausible(trial, blanks)) continue;
    // Cutting numbers at their decimal commas adds values, so commas must win clearly.
    const handicap = delimiter === ',' ? 2 : 1;
    if (!best || trial.valueCount > handicap * best.valueCount) best = trial;
  }

  if (!best) return blanks.rows.length > 0 ? BLANKS : delimiterOfWords(lines, comments);
  return best.delimiter === ',' && isOneDecimalColumn(best, warnings) ? ';' : best.delimiter;
}

/** The delimiter or the widths, and the comment markers: those given, or else those that explain the lines best. */
export function findSyntax(
  lines: readonly string[],
  given: Partial<Dialect>,
  warnings: WarningList,
): Required<Syntax> {
  const found = OTHER_COMMENTS.filter(([, pattern]) => lines.some((line) => pattern.test(line)));
  const markers = ['#', ...found.map(([marker]) => marker)];

  if (given.widths)
    return { delimiter: BLANKS, comments: given.comments ?? markers, widths: given.widths };

  const body = lines.slice((given.dataLine ?? 1) - 1);
  const isLong = body.length > 2 * LINES_PROBED;
  const probe = isLong ? [...body.slice(0, LINES_PROBED), ...body.slice(-LINES_PROBED)] : body;
  const delimiter =
    given.delimiter ??
    SEPARATOR_LINE.exec(lines.at(0) ?? '')?.[1] ??
    guessDelimiter(probe, given.comments ?? markers.filter((marker) => marker !== ';'), warnings);
  const comments = given.comments ?? markers.filter((marker) => marker !== delimiter);
  const mayBeFixed = delimiter === BLANKS && given.delimiter === undefined && given.widths !== null;
  const widths = mayBeFixed ? findFixedWidths(readRecords(body, { delimiter, comments })) : null;
  return { delimiter, comments, widths: widths ?? null };
}
