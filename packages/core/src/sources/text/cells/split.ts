import { isValue } from './classify';

/** The delimiter that stands for any run of spaces and tabs. */
export const BLANKS = ' ';

/** Beyond this, a quote that is still open is taken to be a stray character. */
const MOST_LINES_IN_A_CELL = 200;

/** A spreadsheet's error value, such as #N/A, which begins no comment. */
const SPREADSHEET_ERROR = /^#(N\/A|DIV\/0!|VALUE!|NUM!|REF!|NULL!|NAME\?)/;

const MATRIX_START = /\[MATRIX,/i;
const MATRIX_TAG = /^\[MATRIX,[^[\]]{0,200}\]/i;

export interface Syntax {
  delimiter: string;
  comments: readonly string[];
  widths?: number | readonly number[] | null;
}

/** The marker that makes a whole line a comment, if one does. */
export function commentMarker(line: string, comments: readonly string[]): string | undefined {
  const text = line.trimStart();
  if (SPREADSHEET_ERROR.test(text)) return undefined;
  return comments.find((marker) => text.startsWith(marker));
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

function endsCell(character: string, delimiter: string): boolean {
  return delimiter === BLANKS ? isBlank(character) : character === delimiter;
}

/** A marker after a value begins a comment; within text such as `Run #3` it does not. */
function beginsComment(text: string, at: number, cellSoFar: string, syntax: Syntax): boolean {
  const marker = syntax.comments.find((candidate) => text.startsWith(candidate, at));
  if (marker === undefined || !isBlank(text[at - 1])) return false;
  const rest = text.slice(at);
  if (SPREADSHEET_ERROR.test(rest)) return false;
  if (syntax.delimiter === BLANKS || isValue(cellSoFar.trim())) return true;
  return isBlank(rest[marker.length]) && !rest.includes(syntax.delimiter);
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Cuts a line into cells of fixed widths. What lies beyond a list of them is one more cell. */
export function cutCells(text: string, widths: number | readonly number[]): string[] {
  const length = text.trimEnd().length;
  const each =
    typeof widths === 'number' ? Array<number>(Math.ceil(length / widths)).fill(widths) : widths;
  let at = 0;
  const cells = each.map((width) => text.slice(at, (at += width)).trim());
  return at < length ? [...cells, text.slice(at).trim()] : cells;
}

function withoutComment(text: string, { comments }: Syntax): string {
  const starts = comments.map((marker) => text.indexOf(` ${marker} `)).filter((at) => at >= 0);
  return text.slice(0, Math.min(...starts));
}

/**
 * Splits a record into trimmed cells, with RFC 4180's quoting. `isOpen` says that a quote was not
 * closed, so the record may go on in the next line; in `cells` that quote is an ordinary character.
 */
export function splitCells(text: string, syntax: Syntax): { cells: string[]; isOpen: boolean } {
  const { delimiter, widths } = syntax;
  if (widths) return { cells: cutCells(withoutComment(text, syntax), widths), isOpen: false };
  const mayHaveMatrix = MATRIX_START.test(text);
  const mayHaveComment = syntax.comments.some((marker) => text.includes(marker));
  const cells: string[] = [];
  let isOpen = false;

  for (let at = 0; at <= text.length; at++) {
    while (isBlank(text[at]) && (delimiter === BLANKS || text[at] !== delimiter)) at++;

    let quoted: string | undefined;
    if (text[at] === '"') {
      const closing = closingQuote(text, at);
      if (closing < 0) {
        isOpen = true;
      } else {
        quoted = text.slice(at + 1, closing).replaceAll('""', '"');
        at = closing + 1;
      }
    }

    const start = at;
    let isComment = false;
    for (; at < text.length && !endsCell(text[at], delimiter); at++) {
      isComment =
        mayHaveComment && beginsComment(text, at, quoted ?? text.slice(start, at), syntax);
      if (isComment) break;
      // The commas of [MATRIX,5,0,0,1,1] part no cells.
      if (mayHaveMatrix && text[at] === '[')
        at += (MATRIX_TAG.exec(text.slice(at))?.[0].length ?? 1) - 1;
    }
    const bare = text.slice(start, at);
    if (quoted !== undefined) cells.push(quoted + bare.trimEnd());
    else if (bare !== '' || delimiter !== BLANKS) cells.push(bare.trim());
    if (isComment) break;
  }
  return { cells, isOpen };
}

/**
 * Splits the record that begins with `firstLine`, taking more lines while a quote is open.
 * `lineCount` is how many it spans. If the quote never closes, that is 1, and `isOpen` stays set.
 */
export function splitRecord(
  firstLine: string,
  nextLine: () => string | undefined,
  syntax: Syntax,
): { cells: string[]; isOpen: boolean; lineCount: number } {
  const alone = splitCells(firstLine, syntax);
  let text = firstLine;
  for (let lineCount = 2; alone.isOpen && lineCount <= MOST_LINES_IN_A_CELL; lineCount++) {
    const line = nextLine();
    if (line === undefined) break;
    text += `\n${line}`;
    if (!line.includes('"')) continue;

    // A quote that closes in the middle of a cell is the opening one of a later row.
    const afterQuote =
      line.replaceAll('""', '').split('"').at(1)?.replace(/^ +/, ' ').trimEnd() ?? '';
    if (afterQuote !== '' && !isBlank(afterQuote[0]) && afterQuote[0] !== syntax.delimiter) break;
    const joined = splitCells(text, syntax);
    if (!joined.isOpen) return { ...joined, lineCount };
  }
  return { ...alone, lineCount: 1 };
}

/** The number of cells up to the last that is not empty. */
export function filledLength(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}
