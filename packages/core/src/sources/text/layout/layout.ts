import { GraticuleError } from '../../../errors/graticule-error';
import { compileDateFormat, type DateParser } from '../cells/date-format';
import { filledLength } from '../cells/split';
import type { DecimalMark, Dialect, Encoding } from '../dialect';
import type { WarningList } from '../warnings';
import { cellOf, type ColumnType, findColumnTypes } from './column-types';
import { findDataStart } from './data-start';
import { type DecimalChoice, findDecimalMarks, warnOfGuess } from './decimal-marks';
import { warnOfForeignText, warnOfNumbersAbove, warnOfUnusedFormat } from './doubts';
import { findHeadings, type Headings, labelColumns } from './headings';
import { readRecords, type TextRecord, typicalRows } from './records';
import { findSyntax, SEPARATOR_LINE } from './syntax';

export interface ColumnLayout extends ColumnType, DecimalChoice {
  name: string;
  unit?: string;
}

/** All that a file's first lines say about how to read the rest. */
export interface Layout {
  dialect: Dialect;
  columns: ColumnLayout[];
  /** The lines above the data, other than the names and units. */
  header: string[];
  /** The lines of names and units as they are written, to know them if they come again. */
  headingLines: string[];
  /** The cells in a row. */
  width: number;
  /** The fixed widths, if they were found and not given. */
  guessedWidths: readonly number[] | undefined;
}

const MAX_COLUMNS = 100_000;

/** Lines that make no table. More lines may yet make one of them. */
export class NoTableError extends GraticuleError {}

function dateParserOf({ dateFormat }: Partial<Dialect>): DateParser | undefined {
  return dateFormat === undefined ? undefined : compileDateFormat(dateFormat);
}

function widthOf(rows: readonly TextRecord[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, filledLength(cells)), 0);
}

/** The first data line of a sample in which no line has a number or a time. */
function lineAfterNames(records: readonly TextRecord[], name: string): number {
  const widths = new Set(records.map(({ cells }) => cells.length));
  if (widths.size > Math.max(1, records.length / 4)) {
    throw new NoTableError(
      'unsupported-format',
      `${name} has no numbers and no regular columns, so it is no table. If it is one, give its delimiter.`,
    );
  }
  return records.at(1)?.line ?? Infinity;
}

function guessDataLine(
  records: readonly TextRecord[],
  delimiter: string,
  given: Partial<Dialect>,
  name: string,
): number {
  const lastHeading = Math.max(given.namesLine ?? 0, given.unitsLine ?? 0);
  const plain = records.filter(({ line, isComment }) => !isComment && line > lastHeading);
  const typical = typicalRows(plain);
  if (typical.length === 0) {
    const areNamesSettled = lastHeading > 0 || given.namesLine === null;
    return areNamesSettled ? (plain.at(0)?.line ?? Infinity) : lineAfterNames(plain, name);
  }
  const width = widthOf(typical);
  const rows = typical.map(({ cells }) => cells);
  const types = findColumnTypes(rows, width, delimiter, dateParserOf(given));
  return plain[findDataStart(plain, types, width)].line;
}

/** As wide as the usual rows; or as the line above them, if that names cells which rows leave empty. */
function tableWidth(rows: readonly TextRecord[], above: readonly TextRecord[]): number {
  const typical = typicalRows(rows);
  const usual = widthOf(typical.length > 0 ? typical : rows);
  const nearest = above.findLast(({ isComment }) => !isComment) ?? above.at(-1);
  const named = nearest ? filledLength(nearest.cells) : 0;
  const hasNamedWidth = ({ cells }: TextRecord): boolean =>
    cells.length === named || (cells.length === named + 1 && cells[named] === '');
  const isUsed = rows.length === 0 || rows.some(hasNamedWidth);
  return named > usual && isUsed ? named : usual;
}

function describeColumns(
  types: readonly ColumnType[],
  headings: Headings,
  sample: readonly string[][],
  { delimiter, decimal }: { delimiter: string; decimal?: DecimalMark },
  warnings: WarningList,
): ColumnLayout[] {
  const labels = labelColumns(headings, types.length);
  const numbers = types.map((type) =>
    type.kind === 'number' ? sample.map((cells) => cellOf(cells, type)) : [],
  );
  const marks = decimal
    ? types.map(() => ({ decimal, trustsThousands: true }))
    : findDecimalMarks(numbers, delimiter);
  const columns = types.map((type, index) => ({ ...type, ...labels[index], ...marks[index] }));
  for (const [index, column] of columns.entries()) warnOfGuess(column, numbers[index], warnings);
  return columns;
}

/** Works out a file's layout from its first lines. What `given` holds is not guessed. */
export function findLayout(
  lines: readonly string[],
  encoding: Encoding,
  given: Partial<Dialect>,
  name: string,
  warnings: WarningList,
): Layout {
  const syntax = findSyntax(lines, given, warnings);
  const { delimiter } = syntax;
  const records = readRecords(lines, syntax).filter(
    ({ line, text }) => line > 1 || !SEPARATOR_LINE.test(text),
  );
  if (records.some(({ cells }) => cells.length > MAX_COLUMNS)) {
    throw new GraticuleError(
      'limit-exceeded',
      `${name} has more than ${MAX_COLUMNS} columns. Transpose it.`,
    );
  }

  const dataLine =
    given.dataLine ?? Math.min(guessDataLine(records, delimiter, given, name), lines.length + 1);
  const above = records.filter(({ line }) => line < dataLine);
  const rows = records.filter(({ line, isComment }) => line >= dataLine && !isComment);
  const width = tableWidth(rows, above);
  const measured = rows.filter(({ valueCount }) => valueCount > 0);
  const sample = (measured.length > 0 ? measured : rows).map(({ cells }) => cells);
  const types = findColumnTypes(sample, width, delimiter, dateParserOf(given));

  const headings = types.length > 0 ? findHeadings(above, types, delimiter, given) : {};
  const columns = describeColumns(types, headings, sample, { ...given, delimiter }, warnings);
  if (given.dataLine === undefined && given.namesLine === undefined)
    warnOfNumbersAbove(above, warnings);
  if (given.encoding === undefined && encoding === 'windows-1252')
    warnOfForeignText(lines, warnings);
  if (given.dateFormat !== undefined && sample.length > 0 && !types.some((type) => type.parseDate))
    warnOfUnusedFormat(given.dateFormat, rows[0], warnings);

  const namesLine = headings.names?.record.line ?? null;
  const unitsLine = headings.units?.record.line ?? null;
  const header = above
    .filter(({ line }) => line !== namesLine && line !== unitsLine)
    .map(({ line }) => lines[line - 1].trim());
  const decimal = columns.find(({ kind }) => kind === 'number')?.decimal ?? given.decimal ?? '.';
  const { dateOrder, dateFormat, timeZone = 'UTC' } = given;
  return {
    dialect: {
      encoding,
      ...syntax,
      decimal,
      namesLine,
      unitsLine,
      dataLine,
      dateOrder,
      dateFormat,
      timeZone,
    },
    columns,
    header,
    headingLines: [headings.names, headings.units].flatMap(
      (heading) => heading?.record.text.trim() ?? [],
    ),
    width,
    guessedWidths: !given.widths && syntax.widths ? [syntax.widths].flat() : undefined,
  };
}
