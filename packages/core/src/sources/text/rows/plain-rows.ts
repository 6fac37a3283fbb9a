import { readNumber } from '../cells/number-bytes';
import { BLANKS } from '../cells/split';
import type { Dialect } from '../dialect';
import { decodeText } from '../encoding';
import type { ColumnBuilder } from './column-builder';
import { afterLineEnd, CR, LF } from './line-ends';
import type { RowStore } from './row-store';

const TAB = 0x09;
const SPACE = 0x20;
const QUOTE = 0x22;

// What a byte is to the scanner. One that may begin a comment or a quote is SPECIAL.
const ORDINARY = 0;
const PADDING = 1;
const DELIMITER = 2;
const LINE_END = 3;
const SPECIAL = 4;

function classifyBytes({ delimiter, comments }: Dialect): Uint8Array {
  const classes = new Uint8Array(256);
  for (const marker of comments) classes[marker.charCodeAt(0)] = SPECIAL;
  classes[QUOTE] = SPECIAL;
  classes[SPACE] = PADDING;
  classes[TAB] = PADDING;
  if (delimiter !== BLANKS) classes[delimiter.charCodeAt(0)] = DELIMITER;
  classes[LF] = LINE_END;
  classes[CR] = LINE_END;
  return classes;
}

/**
 * The fast path: reads rows that have the expected cells and nothing to report, straight from the
 * bytes. It stops at any other line, which `RowScanner` then reads as text.
 */
export class PlainRowReader {
  readonly #rows: RowStore;
  readonly #dialect: Dialect;
  readonly #classes: Uint8Array;
  readonly #isBlankDelimited: boolean;
  #hasValue = false;

  constructor(rows: RowStore, dialect: Dialect) {
    this.#rows = rows;
    this.#dialect = dialect;
    this.#classes = classifyBytes(dialect);
    this.#isBlankDelimited = dialect.delimiter === BLANKS;
  }

  /** Reads plain rows from `start` on, and returns where they stop. `bytes` ends with a line end. */
  readRows(bytes: Uint8Array, start: number): number {
    const rows = this.#rows;
    let at = start;
    while (at < bytes.length) {
      rows.begin();
      const end = this.#readRow(bytes, at);
      if (end < 0) break;
      rows.commit();
      at = afterLineEnd(bytes, end);
    }
    return at;
  }

  /** Returns where the line ends, or −1 if it is no plain row. */
  #readRow(bytes: Uint8Array, start: number): number {
    const { builders, slot } = this.#rows;
    const classes = this.#classes;
    const last = builders.length - 1;
    let at = start;
    this.#hasValue = false;

    for (let column = 0; column <= last; column++) {
      const builder = builders[column];
      while (classes[bytes[at]] === PADDING) at++;
      let end = builder.mark === 0 ? -1 : readNumber(bytes, at, builder.mark, builder.block, slot);
      if (end >= 0 && classes[bytes[end]] !== DELIMITER) end = this.#endOfCell(bytes, end);
      if (end >= 0) this.#hasValue = true;
      else end = this.#readAsText(bytes, at, builder);
      if (end < 0) return -1;

      at = end;
      if (classes[bytes[at]] === DELIMITER) at++;
      else if (column < last && classes[bytes[at]] === LINE_END) return -1;
    }

    while (classes[bytes[at]] === PADDING || classes[bytes[at]] === DELIMITER) at++;
    return this.#hasValue && classes[bytes[at]] === LINE_END ? at : -1;
  }

  /** Skips the padding after a cell's content; −1 if the cell goes on. */
  #endOfCell(bytes: Uint8Array, contentEnd: number): number {
    const classes = this.#classes;
    let at = contentEnd;
    while (classes[bytes[at]] === PADDING) at++;
    const next = classes[bytes[at]];
    const isParted = this.#isBlankDelimited && at > contentEnd;
    return next === DELIMITER || next === LINE_END || isParted ? at : -1;
  }

  /** Reads a column's cell, or its cells, by way of a string. Returns where they end, or −1. */
  #readAsText(bytes: Uint8Array, start: number, builder: ColumnBuilder): number {
    const classes = this.#classes;
    let text = '';
    let at = start;
    for (let part = 0; part < builder.layout.cellCount; part++) {
      if (part > 0 && classes[bytes[at]] === LINE_END) return -1;
      if (part > 0 && classes[bytes[at]] === DELIMITER) at++;
      while (classes[bytes[at]] === PADDING) at++;

      const isQuoted = bytes[at] === QUOTE;
      const from = isQuoted ? at + 1 : at;
      const to = isQuoted ? this.#endOfQuoted(bytes, from) : this.#endOfBare(bytes, from);
      if (isQuoted && bytes[to] !== QUOTE) return -1;
      at = this.#endOfCell(bytes, isQuoted ? to + 1 : to);
      if (at < 0) return -1;
      const cell = decodeText(bytes, from, to, this.#dialect.encoding);
      text += (part > 0 ? ' ' : '') + (isQuoted ? cell : cell.trim());
    }

    const outcome = builder.write(text, this.#rows.slot, this.#rows.count);
    if (outcome === 'value') this.#hasValue = true;
    return outcome === 'value' || outcome === 'text' || outcome === 'missing' ? at : -1;
  }

  #endOfQuoted(bytes: Uint8Array, start: number): number {
    let at = start;
    while (bytes[at] !== QUOTE && this.#classes[bytes[at]] !== LINE_END) at++;
    return at;
  }

  #endOfBare(bytes: Uint8Array, start: number): number {
    const lastInside = this.#isBlankDelimited ? ORDINARY : PADDING;
    let at = start;
    while (this.#classes[bytes[at]] <= lastInside) at++;
    return at;
  }
}
