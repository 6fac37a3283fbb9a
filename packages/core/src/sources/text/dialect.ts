import { checkChoice, checkInteger, invalidOption } from '../../errors/check';
import { isDateFormat } from './cells/date-format';
import { isTimeZone } from './cells/time-zone';

/** A name that `TextDecoder` knows. UTF-8, UTF-16 and Windows-1252 are found without being given. */
export type Encoding = string;
export type DecimalMark = '.' | ',';
export type DateOrder = 'day-first' | 'month-first';

/** How a text file is written. Each part is guessed unless it is given as an option. */
export interface Dialect {
  /** A name that `TextDecoder` knows, such as `utf-8` or `windows-1252`. */
  encoding: Encoding;
  /** One character. A space stands for any run of spaces and tabs. */
  delimiter: string;
  /** For columns in fixed places, which then need no delimiter: the characters in each, or in all. */
  widths: number | readonly number[] | null;
  /** The decimal mark: a point or a comma. */
  decimal: DecimalMark;
  /** What begins a comment. */
  comments: readonly string[];
  /** The line of the columns' names, counted from 1; `null` if there is none. */
  namesLine: number | null;
  /** The line of the columns' units, likewise. */
  unitsLine: number | null;
  /** The first line of data. */
  dataLine: number;
  /** How a date such as 01/02/2024 is read; `undefined` if the file has none like it. */
  dateOrder: DateOrder | undefined;
  /** How dates of an unusual form are written, such as `yyyyMMdd HHmmss`. It is never guessed. */
  dateFormat: string | undefined;
  /** The zone of a stamp that has none, such as `Europe/Berlin` or `+02:00`. Default `UTC`. */
  timeZone: string;
}

export type DialectOptions = Partial<Dialect>;

export const DIALECT_OPTIONS = [
  'encoding',
  'delimiter',
  'widths',
  'decimal',
  'comments',
  'namesLine',
  'unitsLine',
  'dataLine',
  'dateOrder',
  'dateFormat',
  'timeZone',
];

function isMarkerList(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.every((marker) => typeof marker === 'string' && /^[!-~]+$/.test(marker))
  );
}

function isEncoding(name: string): boolean {
  try {
    return new TextDecoder(name).encoding !== '';
  } catch {
    return false;
  }
}

function checkDates(where: string, { dateOrder, dateFormat, timeZone }: DialectOptions): void {
  if (dateOrder !== undefined)
    checkChoice(where, 'dateOrder', dateOrder, ['day-first', 'month-first']);
  if (dateFormat !== undefined && !isDateFormat(dateFormat)) {
    throw invalidOption(where, 'dateFormat', dateFormat, "a pattern such as 'yyyyMMdd HHmmss'");
  }
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    throw invalidOption(where, 'timeZone', timeZone, "a zone such as 'Europe/Berlin' or '+02:00'");
  }
}

export function checkDialect(where: string, options: DialectOptions): void {
  const { encoding, delimiter, decimal, comments, widths } = options;
  checkDates(where, options);
  const eachWidth = [widths ?? 1].flat();
  for (const width of eachWidth.length > 0 ? eachWidth : [widths])
    checkInteger(where, 'a width', width, 1);
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw invalidOption(
      where,
      'encoding',
      encoding,
      "an encoding's name, such as 'utf-8' or 'gbk'",
    );
  }
  if (decimal !== undefined) checkChoice(where, 'decimal', decimal, ['.', ',']);
  if (delimiter !== undefined && !/^(?![\da-z".+-])[\t -~]$/i.test(delimiter)) {
    throw invalidOption(
      where,
      'delimiter',
      delimiter,
      'one ASCII character that is no part of a number',
    );
  }
  if (comments !== undefined && !isMarkerList(comments)) {
    throw invalidOption(
      where,
      'comments',
      comments,
      "a list of ASCII markers, such as ['#', '//']",
    );
  }
  for (const option of ['namesLine', 'unitsLine', 'dataLine'] as const) {
    checkInteger(where, option, options[option] ?? 1, 1);
  }
}
