import { Column, type Values } from '../../arrays/column';
import { toDoubles } from '../../arrays/doubles';
import { checkChoice, checkOptionNames, invalidOption } from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import type { DecimalMark } from './dialect';

/** The options of `writeTable`. */
export interface WriteTableOptions {
  /** A tab makes TSV. Default: a comma, or a semicolon with decimal commas. */
  delimiter?: ',' | ';' | '\t';
  /** Default `.`. */
  decimal?: DecimalMark;
}

/** Below the longest string that a browser holds. */
const MAX_CHARACTERS = 5e8;
const GREATEST_ISO_TIME = 253_402_300_800_000;
const LEAST_ISO_TIME = -59_011_459_200_000;

/** An apostrophe first keeps a spreadsheet from running the text as a formula. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  // Quoted for every delimiter, as a spreadsheet may split at another than was meant.
  return /[",;\t\r\n|#]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function numberCell(value: number, decimal: DecimalMark): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  // A spreadsheet takes -Infinity for a formula, but -1e999 only for a large number.
  if (value === -Infinity) return '-1e999';
  return decimal === ',' ? text.replace('.', ',') : text;
}

/** ISO 8601, with the digits of any fraction of a millisecond. */
function timeCell(time: number): string {
  const whole = Math.floor(time);
  const fraction = (time - whole).toFixed(9).slice(2).replace(/0+$/, '');
  return new Date(whole).toISOString().replace('Z', `${fraction}Z`);
}

function cellWriter({ kind, categories }: Column, decimal: DecimalMark): (value: number) => string {
  if (kind === 'category' && categories) return (code) => textCell(categories[code] ?? '');
  const isDate = (value: number): boolean =>
    kind === 'time' && value >= LEAST_ISO_TIME && value < GREATEST_ISO_TIME;
  return (value) => (isDate(value) ? timeCell(value) : numberCell(value, decimal));
}

function namedColumns(
  columns: readonly Column[] | Readonly<Record<string, Values>>,
): [string, Column][] {
  if (typeof columns !== 'object' || (columns as unknown) === null) {
    throw invalidOption(
      'writeTable',
      'columns',
      columns,
      'a list of columns, or an object of them by name',
    );
  }
  return Object.entries(columns as Record<string, Values>).map(([key, values], index) => {
    const column =
      values instanceof Column
        ? values
        : new Column(toDoubles('writeTable', key, values), { copy: false });
    return [Array.isArray(columns) ? column.name || `column ${index + 1}` : key, column];
  });
}

/** Rolling windows that overlap are set side by side by row number; anything else from its first value. */
function leadingBlanks(columns: readonly Column[]): number[] {
  const offsets = columns.map(({ offset }) => offset);
  const latest = Math.max(...offsets);
  const allOverlap = columns.every(({ offset, length }) => offset + length > latest);
  return offsets.map((offset) => (allOverlap ? offset - Math.min(...offsets) : 0));
}

/**
 * Columns as CSV or TSV, under a line of their names and units. Numbers have every digit, so they
 * read back the same. A shorter column's last cells are empty.
 */
export function writeTable(
  columns: readonly Column[] | Readonly<Record<string, Values>>,
  options: WriteTableOptions = {},
): string {
  checkOptionNames('writeTable', options, ['delimiter', 'decimal']);
  const { decimal = '.', delimiter = decimal === ',' ? ';' : ',' } = options;
  checkChoice('writeTable', 'decimal', decimal, ['.', ',']);
  checkChoice(
    'writeTable',
    'delimiter',
    delimiter,
    decimal === ',' ? [';', '\t'] : [',', ';', '\t'],
  );

  const named = namedColumns(columns);
  const blanks = leadingBlanks(named.map(([, column]) => column));
  const parts = named.map(([, column], i) => ({
    values: column.values,
    write: cellWriter(column, decimal),
    first: blanks[i],
  }));
  const rowCount = Math.max(0, ...parts.map(({ values, first }) => first + values.length));

  const lines = [
    named.map(([name, { unit }]) => textCell(unit ? `${name} [${unit}]` : name)).join(delimiter),
  ];
  let characters = 0;
  for (let row = 0; row < rowCount; row++) {
    const cells = parts.map(({ values, write, first }) =>
      row >= first && row - first < values.length ? write(values[row - first]) : '',
    );
    const line = cells.join(delimiter);
    lines.push(line);
    characters += line.length + 1;
    if (characters > MAX_CHARACTERS) {
      throw new GraticuleError(
        'limit-exceeded',
        `writeTable: the text passes ${MAX_CHARACTERS} characters at row ${row}. Write it in parts.`,
      );
    }
  }
  return `${lines.join('\n')}\n`;
}
