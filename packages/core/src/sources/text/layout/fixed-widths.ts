import { classify } from '../cells/classify';
import { cutCells } from '../cells/split';
import { type TextRecord, typicalRows } from './records';

/** A word; or a number, which ends where the sign of the next begins, as Fortran writes them. */
const TOKEN = /[+-]?\d*\.\d+(?:[ed][+-]?\d+)?(?=[+-]\d*\.\d)|\S+/gi;

/** Room for a last cell that is flush left, whose end no other cell marks. */
const LAST_WIDTH = 64;

function spansOf(text: string): { starts: number[]; ends: number[] } {
  const tokens = [...text.matchAll(TOKEN)];
  return {
    starts: tokens.map(({ index }) => index),
    ends: tokens.map((token) => token.index + token[0].length),
  };
}

/** The places at which the cells of these lines end, if all of them are flush right or flush left. */
function sharedEdges(lines: readonly string[]): number[] | undefined {
  const spans = lines.map(spansOf);
  const fullest = spans.reduce((most, span) => (span.ends.length > most.ends.length ? span : most));
  const isShared = (side: 'starts' | 'ends'): boolean => {
    const edges = new Set(fullest[side]);
    return spans.every((span) => span[side].every((edge) => edges.has(edge)));
  };
  if (isShared('ends')) return fullest.ends;
  const { starts } = fullest;
  return isShared('starts')
    ? [...starts.slice(1), starts[starts.length - 1] + LAST_WIDTH]
    : undefined;
}

/**
 * The widths of columns that stand in fixed places, if parting them at blanks would go wrong: where
 * a cell before the last is left blank, or numbers touch. `records` were parted at blanks.
 */
export function findFixedWidths(records: readonly TextRecord[]): number[] | undefined {
  const isNumeric = ({ text, isComment }: TextRecord): boolean =>
    !isComment && (text.match(TOKEN) ?? []).every((token) => classify(token) !== 'text');
  const first = records.findIndex(isNumeric);
  const rows = records.slice(first).filter(isNumeric);
  const lines = rows.map(({ text }) => text);
  if (first < 0 || rows.length < 2 || lines.some((line) => line.includes('\t'))) return undefined;
  if (rows.length < typicalRows(records).length) return undefined;

  const edges = sharedEdges(lines);
  if (!edges || edges.length < 2) return undefined;
  const widths = edges.map((edge, index) => edge - (edges[index - 1] ?? 0));
  const cut = lines.map((line) => cutCells(line, widths));
  const isSound = cut.every((cells) => cells.every((cell) => classify(cell) !== 'text'));
  // A first line with no first cell may be names above an index.
  const isNeeded = rows.some(
    ({ cells }, row) =>
      (row > 0 || cut[0][0] !== '') && cells.some((cell, i) => cell !== cut[row][i]),
  );
  // Numbers that touch in every line, as 0.5-1.0, may be ranges.
  const areApart = rows.some(
    ({ cells, text }) => cells.length === widths.length || /\d[ed][+-]\d/i.test(text),
  );
  return isSound && isNeeded && areApart ? widths : undefined;
}
