import { parseDateText } from '../cells/date-text';
import { ambiguousMark, isMissing, parseNumberText } from '../cells/number-text';
import { LocalClock } from '../cells/time-zone';
import type { Dialect } from '../dialect';
import type { ColumnLayout } from '../layout/layout';
import { DateOrderJudge } from './date-order';

/** What became of a cell. `doubtful` is a value that could have been read in another way. */
export type Outcome = 'value' | 'doubtful' | 'text' | 'garbled' | 'missing' | 'unreadable';

/** Room left over beyond this is worth a copy to give back. */
const MOST_SLACK = 1.25;

/** Gathers one column. Numbers go into blocks, so that growing copies nothing until they are joined. */
export class ColumnBuilder {
  readonly layout: ColumnLayout;
  readonly dates: DateOrderJudge;
  /** The byte of the decimal mark; 0 if the column holds no numbers. */
  readonly mark: number;
  block: Float64Array = new Float64Array(0);
  /** One warning about a doubtful number speaks for the whole column. */
  hasReportedDoubt = false;

  /** One for each order of day and month, where the file's zone is not UTC. */
  readonly #clocks: [dayFirst: LocalClock, monthFirst: LocalClock] | undefined;
  #fullBlocks: Float64Array[] = [];
  #texts: string[] = [];

  constructor(layout: ColumnLayout, { dateOrder, timeZone }: Dialect) {
    this.layout = layout;
    if (layout.kind === 'time' && timeZone !== 'UTC') {
      this.#clocks = [new LocalClock(timeZone), new LocalClock(timeZone)];
    }
    this.dates = new DateOrderJudge(dateOrder);
    this.mark = layout.kind === 'number' ? layout.decimal.charCodeAt(0) : 0;
  }

  /** Whether a stamp fell in an hour that the zone's clocks repeat or leave out. */
  get hasMetClockChange(): boolean {
    return this.#clocks?.[this.dates.order === 'month-first' ? 1 : 0].hasMetChange ?? false;
  }

  /** Stores a cell as row `row`, which is at `slot` in the present block. */
  write(cell: string, slot: number, row: number): Outcome {
    const { kind, decimal, trustsThousands } = this.layout;
    if (kind === 'text') {
      // Programs that write cells of a fixed size pad them with zeros.
      this.#texts[row] = cell.includes('\0') ? cell.replaceAll('\0', '') : cell;
      return cell.includes('\ufffd') ? 'garbled' : 'text';
    }

    const text = cell.trim();
    const value = kind === 'number' ? parseNumberText(text, decimal) : this.#readTime(text, row);
    this.block[slot] = value ?? NaN;
    if (value === undefined) return text.split(' ').every(isMissing) ? 'missing' : 'unreadable';
    if (trustsThousands || this.hasReportedDoubt) return 'value';
    return (ambiguousMark(text) ?? decimal) === decimal ? 'value' : 'doubtful';
  }

  startBlock(capacity: number): void {
    if (this.layout.kind === 'text') return;
    this.#fullBlocks.push(this.block);
    this.block = new Float64Array(capacity);
  }

  /** Moves the first `rowCount` rows into a single block. */
  joinBlocks(rowCount: number, capacity: number): void {
    if (this.layout.kind === 'text') return;
    const joined = new Float64Array(capacity);
    let filled = 0;
    for (const block of [...this.#fullBlocks, this.block]) {
      const part = block.subarray(0, rowCount - filled);
      joined.set(part, filled);
      filled += part.length;
    }
    this.#fullBlocks = [];
    this.block = joined;
  }

  /** Hands over the `rowCount` rows gathered, and keeps only the first `kept` of them. */
  collect(rowCount: number, kept: number): Float64Array | string[] {
    if (this.layout.kind === 'text') {
      const texts = this.#texts;
      texts.length = rowCount;
      this.#texts = texts.slice(0, kept);
      return texts;
    }

    const isSnug = this.#fullBlocks.length === 0 && this.block.length <= rowCount * MOST_SLACK;
    if (!isSnug) this.joinBlocks(rowCount, rowCount);
    const values = this.block.subarray(0, rowCount);
    this.block = values.slice(0, kept);

    this.dates.forgetFrom(rowCount);
    const corrected = this.dates.corrected(values);
    this.dates.forgetFrom(kept);
    return corrected;
  }

  #readTime(text: string, row: number): number | undefined {
    // The row may have been begun before, as a line that then proved to be something else.
    this.dates.forgetFrom(row);
    const readings = (this.layout.parseDate ?? parseDateText)(text);
    if (readings?.isLocal && this.#clocks) {
      readings.dayFirst = this.#clocks[0].toTime(readings.dayFirst);
      readings.monthFirst = this.#clocks[1].toTime(readings.monthFirst);
    }
    return readings && this.dates.read(readings, text, row);
  }
}
