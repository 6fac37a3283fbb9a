import type { DecimalMark } from '../dialect';

const MISSING =
  /^([+-]?nan(\(\w*\))?|na|n\/a|n\.a\.|<na>|nat|null|none|missing|[-–—]+|\.|\?|\*+|#n\/a|#(div\/0|value|num|ref|null)!|#name\?|-?1\.#(ind|qnan)\d*)?$/i;
const INFINITE = /^([+-]?)(inf|infinity|∞|1\.#inf\d*)$/i;
const PLAIN = /^[+-]?(\d+(?:\.\d*|,\d+)?|[.,]\d+)([ed][+-]?\d+)?$/i;
const GROUPED =
  /^([+-]?[1-9]\d{0,2}([.,'’ \u00a0\u2009\u202f])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
/** 1,234 and 1.234 are a thousand or so in one country, and one or so in another. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;

/** Full-width digits, the Unicode minus, and the minus of ledgers: (1.5) and 1.5-. */
function plainSpelling(cell: string): string {
  return cell
    .replace(/[\uff0b-\uff19]/g, (character) => character.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/^\((\d[\d.,]*)\)$|^(\d[\d.,]*)-$/, '-$1$2');
}

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** The separator in a number that can be read in two ways, such as 1,234. */
export function ambiguousMark(cell: string): DecimalMark | undefined {
  return AMBIGUOUS.exec(plainSpelling(cell))?.[1] as DecimalMark | undefined;
}

/**
 * A number as people write it, or `undefined` if the text is none. `decimal` settles only what
 * could be read in two ways: 1,5 is one and a half with either.
 */
export function parseNumberText(cell: string, decimal: DecimalMark): number | undefined {
  const text = plainSpelling(cell);
  const isThousands = (ambiguousMark(text) ?? decimal) !== decimal;
  if (PLAIN.test(text) && !isThousands) return Number(text.replace(',', '.').replace(/d/i, 'e'));

  const grouped = GROUPED.exec(text);
  if (grouped) {
    const [, whole, separator, fraction = ''] = grouped;
    return Number(`${whole.replaceAll(separator, '')}.${fraction}`);
  }
  const infinite = INFINITE.exec(text);
  if (infinite) return infinite[1] === '-' ? -Infinity : Infinity;
  return undefined;
}

/** The decimal mark that a number proves its file to use, if it proves any. */
export function provenMark(cell: string): DecimalMark | undefined {
  if (ambiguousMark(cell) || parseNumberText(cell, '.') === undefined) return undefined;
  const marks = (cell.match(/[.,]/g) ?? []) as DecimalMark[];
  const last = marks.at(-1);
  const separatesThousands = marks.length > 1 && marks[0] === last;
  if (!separatesThousands) return last;
  return last === '.' ? ',' : '.';
}
