import type { Dialect } from '@graticule/core';
import type { Option } from '../controls/Option';

/** One part of a dialect, as the user sees and sets it. */
export interface DialectPart {
  key: keyof Dialect;
  label: string;
  /** Where there are few values. Otherwise it is typed. */
  options?: readonly Option[];
  /** Shown where nothing was guessed. */
  example?: string;
  /** From text that is not blank. `openSource` checks the result. Default: the text itself. */
  parse?: (text: string) => unknown;
}

const NONE = 'none';

const DELIMITER_NAMES = /* @__PURE__ */ new Map([
  [',', 'comma'],
  [';', 'semicolon'],
  ['\t', 'tab'],
  [' ', 'spaces'],
]);

function parseDelimiter(text: string): string {
  if (text === '\\t') return '\t';
  const word = text.toLowerCase().replace(/^space$/, 'spaces');
  return [...DELIMITER_NAMES].find(([, name]) => name === word)?.[0] ?? text;
}

function isNone(text: string): boolean {
  return text.toLowerCase() === NONE || text === '0';
}

/** What is no number is kept, so that the error can quote it. */
function parseCount(text: string): number | string {
  return /^\d+$/.test(text) ? Number(text) : text;
}

function parseLine(text: string): unknown {
  return isNone(text) ? null : parseCount(text);
}

function parseWidths(text: string): unknown {
  const widths = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseCount);
  if (isNone(text)) return null;
  return widths.length === 1 ? widths[0] : widths;
}

export const DIALECT_PARTS: readonly DialectPart[] = [
  { key: 'delimiter', label: 'Delimiter', example: ', ; tab spaces', parse: parseDelimiter },
  {
    key: 'decimal',
    label: 'Decimal mark',
    options: [
      { value: '.', label: 'point' },
      { value: ',', label: 'comma' },
    ],
  },
  { key: 'namesLine', label: 'Line of names', example: '1, or none', parse: parseLine },
  { key: 'unitsLine', label: 'Line of units', example: '2, or none', parse: parseLine },
  { key: 'dataLine', label: 'First line of data', parse: parseCount },
  {
    key: 'comments',
    label: 'Comment marks',
    example: '# //',
    parse: (text) => (isNone(text) ? [] : text.split(/\s+/)),
  },
  { key: 'widths', label: 'Fixed widths', example: '8 8 12', parse: parseWidths },
  { key: 'encoding', label: 'Encoding', example: 'utf-8' },
  {
    key: 'dateOrder',
    label: 'Date order',
    options: [{ value: 'day-first' }, { value: 'month-first' }],
  },
  { key: 'dateFormat', label: 'Date format', example: 'yyyyMMdd HHmmss' },
  { key: 'timeZone', label: 'Time zone', example: 'Europe/Berlin' },
];

/** A part's value as it would be typed. */
export function textOfPart(key: keyof Dialect, dialect: Partial<Dialect>): string {
  const value = dialect[key];
  if (value === undefined) return '';
  const text = [value ?? []].flat().join(' ') || NONE;
  return key === 'delimiter' ? (DELIMITER_NAMES.get(text) ?? text) : text;
}

export function describeDialect(dialect: Dialect): string {
  const { widths, decimal, namesLine, dataLine, encoding } = dialect;
  return [
    widths === null ? `delimiter: ${textOfPart('delimiter', dialect)}` : 'fixed widths',
    decimal === ',' ? 'decimal comma' : 'decimal point',
    namesLine === null ? 'no names' : `names on line ${namesLine}`,
    `data from line ${dataLine}`,
    encoding,
  ].join(' · ');
}
