import { isValue } from '../cells/classify';
import { BLANKS, filledLength, splitCells } from '../cells/split';
import type { Dialect } from '../dialect';
import { cellOf, type ColumnType } from './column-types';
import type { TextRecord } from './records';
import { looksLikeUnits, readUnit, splitNameAndUnit } from './units';

/** A line of names or of units, with one cell for each column. */
interface Heading {
  record: TextRecord;
  cells: string[];
}

export interface Headings {
  names?: Heading;
  units?: Heading;
}

const MOST_HEADING_LINES = 4;
const RULE = /^[\s\-=_*+|:,;]*$/;

/** The ways to part a heading, which is often typed less strictly than the data below it. */
function waysToSplit(record: TextRecord, delimiter: string): string[][] {
  const text = record.text.trim();
  const words = splitCells(text, { delimiter: BLANKS, comments: [] }).cells;
  const wordsWithUnits = text.split(/\s+(?![\s([])|\s+(?=\[MATRIX,)/);
  const phrases = text.split(/\s*\t\s*|\s{2,}/);
  const atCommas = splitCells(text, { delimiter: ',', comments: [] }).cells;
  const listed = atCommas.length > 1 ? [atCommas] : [];
  const afterLabel = record.isComment && /^\w+: /.test(text) ? [words.slice(1)] : [];

  if (delimiter === BLANKS)
    return [...listed, ...afterLabel, wordsWithUnits, words, phrases, record.cells];
  const isLoose = delimiter === '\t' || (record.isComment && record.cells.length === 1);
  return isLoose ? [record.cells, phrases, wordsWithUnits] : [record.cells];
}

function oneForEachColumn(cells: string[], types: readonly ColumnType[]): string[] | undefined {
  const width = types.reduce((sum, type) => sum + type.cellCount, 0);
  const fills = (count: number): boolean => cells.length >= count && filledLength(cells) <= count;
  if (fills(width)) return types.map((type) => cellOf(cells, type));
  return fills(types.length) ? cells.slice(0, types.length) : undefined;
}

function asHeading(
  record: TextRecord,
  types: readonly ColumnType[],
  delimiter: string,
): Heading | undefined {
  const ways = waysToSplit(record, delimiter);
  for (const way of ways) {
    const cells = oneForEachColumn(way, types);
    if (cells) return { record, cells };
  }
  // R quotes its names, and writes none above the row names.
  const hasRowNames = types[0].kind === 'text' || record.text.startsWith('"');
  const cells =
    hasRowNames && !record.isComment ? oneForEachColumn(['', ...record.cells], types) : undefined;
  return cells && { record, cells };
}

function couldBeNames({ cells, record }: Heading): boolean {
  const filled = cells.filter((cell) => cell !== '');
  const isPaddedTitle = filled.length === 1 && cells.length > 1 && cells[0] !== '';
  const isDisabledRow = record.isComment && filled.every(isValue);
  const isKey = /[:=]$/.test(cells[0]) && cells.length > 1;
  return filled.length > 0 && !isPaddedTitle && !isDisabledRow && !isKey;
}

function guessHeadings(
  above: readonly TextRecord[],
  types: readonly ColumnType[],
  delimiter: string,
): Headings {
  const block: Heading[] = [];
  const lastPlainLine = above.findLast((record) => !record.isComment && !RULE.test(record.text));
  const plainHeading = lastPlainLine && asHeading(lastPlainLine, types, delimiter);
  for (const record of above.toReversed()) {
    if (RULE.test(record.text)) continue;
    const heading = asHeading(record, types, delimiter);
    // A remark between the names and the data is passed over.
    const isRemark = plainHeading && record.line > plainHeading.record.line;
    if (isRemark && !(heading && looksLikeUnits(heading.cells))) continue;
    if (!heading || block.length === MOST_HEADING_LINES) break;
    block.unshift(heading);
  }

  const unitsAt = block.findIndex(
    (heading, i) => i > 0 && looksLikeUnits(heading.cells) && couldBeNames(block[i - 1]),
  );
  if (unitsAt > 0) return { names: block[unitsAt - 1], units: block[unitsAt] };
  return { names: block.findLast(couldBeNames) };
}

/** The lines of names and of units among the records `above` the data. */
export function findHeadings(
  above: readonly TextRecord[],
  types: readonly ColumnType[],
  delimiter: string,
  given: Partial<Dialect>,
): Headings {
  const onLine = (line: number | null): Heading | undefined => {
    const record = above.find((candidate) => candidate.line === line);
    return record && (asHeading(record, types, delimiter) ?? { record, cells: record.cells });
  };
  const candidates = above.filter(
    ({ line }) => line !== given.unitsLine && line >= (given.namesLine ?? 0),
  );
  const guessed = guessHeadings(candidates, types, delimiter);
  return {
    names: given.namesLine === undefined ? guessed.names : onLine(given.namesLine),
    units: given.unitsLine === undefined ? guessed.units : onLine(given.unitsLine),
  };
}

/** A distinct name and a unit for each column. One with no name goes by its position, from 1. */
export function labelColumns(
  { names, units }: Headings,
  count: number,
): { name: string; unit?: string }[] {
  const taken = new Set<string>();
  return Array.from({ length: count }, (_, index) => {
    const cell = (names?.cells[index] ?? '').replace(/\s+/g, ' ').trim();
    const ownUnit = readUnit(units?.cells[index] ?? '');
    const label = ownUnit ? { name: cell, unit: ownUnit } : splitNameAndUnit(cell);
    const wanted = label.name.replace(/:$/, '') || String(index + 1);

    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`;
    taken.add(name);
    return { name, unit: label.unit };
  });
}
