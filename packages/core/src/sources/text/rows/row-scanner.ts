import { commentMarker, filledLength, splitRecord } from '../cells/split';
import { decodeText } from '../encoding';
import type { Layout } from '../layout/layout';
import type { TableContent } from '../table';
import type { WarningList } from '../warnings';
import { warnOfDates, warnOfMatrices } from './column-warnings';
import {
  type IrregularRow,
  looksLikeFooter,
  skipRow,
  standsForRow,
  writeRow,
} from './irregular-rows';
import { afterLineEnd, findLineEnd } from './line-ends';
import { PlainRowReader } from './plain-rows';
import { RowStore } from './row-store';

/** The rows from `firstRow` on. They take the place of any that were handed over before. */
export interface Batch extends TableContent {
  firstRow: number;
}

const LONGEST_FOOTER = 1000;
// Zeros and Ctrl-Z pad the end of some loggers' files; a mark begins each of several joined files.
// eslint-disable-next-line no-control-regex
const FILLER = /[\x00\x1a\ufeff]/g;

/** Turns the lines of a file whose layout is known into columns. */
export class RowScanner {
  readonly #layout: Layout;
  readonly #rows: RowStore;
  readonly #plain: PlainRowReader;
  #warnings: WarningList;
  #line = 1;
  #firstRow = 0;
  /** Lines that are a footer if no data follows them. */
  #held: IrregularRow[] = [];

  constructor(layout: Layout, name: string, warnings: WarningList) {
    this.#layout = layout;
    this.#rows = new RowStore(layout, name);
    this.#plain = new PlainRowReader(this.#rows, layout.dialect);
    this.#warnings = warnings;
  }

  /** Expects the file to hold `factor` times the rows read so far. */
  reserve(factor: number): void {
    this.#rows.reserve(this.#rows.count * factor);
  }

  /** Reads whole lines, and returns how many bytes it used: a quoted cell may have to wait for more. */
  scan(bytes: Uint8Array, isLast: boolean): number {
    let at = 0;
    for (; at < bytes.length && this.#line < this.#layout.dialect.dataLine; this.#line++) {
      at = afterLineEnd(bytes, findLineEnd(bytes, at));
    }
    while (at < bytes.length) {
      if (this.#held.length === 0 && !this.#layout.dialect.widths) {
        const before = this.#rows.count;
        at = this.#plain.readRows(bytes, at);
        this.#line += this.#rows.count - before;
        if (at === bytes.length) break;
      }
      const next = this.#readIrregular(bytes, at, isLast);
      if (next === undefined) break;
      at = next;
    }
    return at;
  }

  /**
   * Hands over the rows read since the last call. `tail`, the unfinished end of the file, is read
   * too, but only for this batch: if the file goes on, so may its last line.
   */
  drain(tail: Uint8Array | undefined): Batch {
    const rows = this.#rows;
    const settled = {
      count: rows.count,
      line: this.#line,
      held: [...this.#held],
      warnings: this.#warnings.copy(),
    };
    if (tail) this.scan(tail, true);
    for (const row of this.#held) skipRow(row, this.#warnings);
    const isInDoubt = warnOfDates(rows.builders, this.#layout.dialect, this.#warnings);
    warnOfMatrices(this.#layout.columns, this.#firstRow + rows.count, this.#warnings);

    const batch: Batch = {
      firstRow: this.#firstRow,
      rowCount: rows.count,
      // Rows whose dates may yet be read the other way round are handed over again next time.
      columns: rows.collect(isInDoubt ? settled.count : 0).map((values, index) => {
        const { name, unit, kind } = this.#layout.columns[index];
        return { name, unit, kind, values } as Batch['columns'][number];
      }),
      header: this.#layout.header,
      dialect: {
        ...this.#layout.dialect,
        dateOrder: rows.builders
          .map(({ dates }) => dates.order)
          .find((order) => order !== undefined),
      },
      warnings: this.#warnings.toArray(),
    };

    if (!isInDoubt) this.#firstRow += settled.count;
    this.#line = settled.line;
    this.#held = settled.held;
    this.#warnings = settled.warnings;
    return batch;
  }

  /** Reads one record as text, and returns where the next begins; `undefined` to wait for more. */
  #readIrregular(bytes: Uint8Array, start: number, isLast: boolean): number | undefined {
    const { dialect } = this.#layout;
    const lineStarts = [start];
    const nextLine = (): string | undefined => {
      const from = lineStarts[lineStarts.length - 1];
      if (from >= bytes.length) return undefined;
      const end = findLineEnd(bytes, from);
      lineStarts.push(afterLineEnd(bytes, end));
      return decodeText(bytes, from, end, dialect.encoding).replace(FILLER, '');
    };

    const line = this.#line;
    const text = nextLine() ?? '';
    if (commentMarker(text, dialect.comments) !== undefined) {
      this.#line++;
      return lineStarts[1];
    }

    const { cells, isOpen, lineCount } = splitRecord(text, nextLine, dialect);
    if (isOpen && !isLast && lineStarts.at(-1) === bytes.length) return undefined;
    if (isOpen)
      this.#warnings.add({ line, text }, 'a quote is never closed, and was read as text.');
    // A lone "" is how spreadsheets and pandas write a missing value in a table of one column.
    if (filledLength(cells) > 0 || text === '""') this.#accept({ line, text, cells });
    this.#line += lineCount;
    return lineStarts[lineCount];
  }

  #accept(row: IrregularRow): void {
    const layout = this.#layout;
    const isSuspect = looksLikeFooter(row, layout);
    if (!isSuspect || this.#held.length >= LONGEST_FOOTER) {
      for (const held of this.#held.splice(0)) {
        if (standsForRow(held, layout)) writeRow(held, layout, this.#rows, this.#warnings);
        else skipRow(held, this.#warnings);
      }
    }
    if (isSuspect) this.#held.push(row);
    else writeRow(row, layout, this.#rows, this.#warnings);
  }
}
