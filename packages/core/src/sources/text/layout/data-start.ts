import { classify } from '../cells/classify';
import { filledLength } from '../cells/split';
import { cellOf, type ColumnType } from './column-types';
import type { TextRecord } from './records';

/** How far down a line of names may stand below lines that look like data. */
const LONGEST_PREAMBLE = 100;

/** `clean`: data. `flawed`: data with a bad or absent cell, or a key and its value. `words`: no data. */
type Fit = 'clean' | 'flawed' | 'words';

function fitOf({ cells }: TextRecord, types: readonly ColumnType[], width: number): Fit {
  const valueTypes = types.filter(({ kind }) => kind !== 'text');
  let matching = 0;
  let unreadable = 0;
  for (const type of valueTypes) {
    const cell = cellOf(cells, type);
    const kind = type.parseDate?.(cell) ? 'time' : classify(cell);
    if (kind === type.kind) matching++;
    else if (kind !== 'missing') unreadable++;
  }
  const hasRightWidth = cells.length >= width && filledLength(cells) <= width;
  if (matching > 0) return unreadable === 0 && hasRightWidth ? 'clean' : 'flawed';
  const isAllMissing = cells.every((cell) => classify(cell) === 'missing' && !/^-+$/.test(cell));
  const isUnmeasured =
    unreadable === 0 && valueTypes.every((type) => /^n/i.test(cellOf(cells, type)));
  return hasRightWidth && (isAllMissing || isUnmeasured) ? 'clean' : 'words';
}

/** pandas' header for a frame with neither a named index nor named columns: `,0,1,2`. */
function isCountingHeader({ cells }: TextRecord): boolean {
  return cells.length > 1 && cells.every((cell, i) => cell === (i === 0 ? '' : String(i - 1)));
}

/** The sample's lines, judged against the columns that most of them have. */
class Candidates {
  readonly #records: readonly TextRecord[];
  readonly #types: readonly ColumnType[];
  readonly #width: number;

  constructor(records: readonly TextRecord[], types: readonly ColumnType[], width: number) {
    this.#records = records;
    this.#types = types;
    this.#width = width;
  }

  /** The first line that is plainly data, or −1. */
  firstClean(): number {
    return this.#records.findIndex(
      (record, index) =>
        this.fit(index) === 'clean' &&
        !this.#isLabelled(index) &&
        !(index === 0 && isCountingHeader(record)),
    );
  }

  /** Keys with values look like rows of a table whose first column is text, until its names come. */
  afterLaterNames(start: number): number | undefined {
    if (this.#couldBeNames(start - 1)) return undefined;
    const last = Math.min(this.#records.length - 1, LONGEST_PREAMBLE);
    for (let index = start; index < last && this.#beginsWithWord(index); index++) {
      if (this.#couldBeNames(index) && this.fit(index + 1) !== 'words') return index + 1;
    }
    return undefined;
  }

  /** Flawed rows just above `start` are data if they follow the names, or begin as data does. */
  withFlawedRows(start: number): number {
    let earliest = start;
    while (earliest > 0 && this.fit(earliest - 1) === 'flawed') earliest--;
    const followsNames =
      this.#couldBeNames(earliest - 1) && this.#records[earliest - 1].cells.length >= this.#width;
    if (followsNames) return earliest;

    let first = start;
    while (first > earliest && this.#beginsAsData(first - 1)) first--;
    return first;
  }

  fit(index: number): Fit {
    return fitOf(this.#records[index], this.#types, this.#width);
  }

  #couldBeNames(index: number): boolean {
    if (index < 0 || this.fit(index) !== 'words') return false;
    return filledLength(this.#records[index].cells) > this.#width / 2;
  }

  /** A value between two labels, as in "dt:", "0.001", "data:", belongs to the preamble. */
  #isLabelled(index: number): boolean {
    const isLabel = (record: TextRecord | undefined): boolean =>
      /[:=]\s*$/.test(record?.text ?? '');
    return isLabel(this.#records[index - 1]) && isLabel(this.#records[index + 1]);
  }

  #beginsWithWord(index: number): boolean {
    return classify(this.#records[index].cells[0]) === 'text';
  }

  #beginsAsData(index: number): boolean {
    const { cells } = this.#records[index];
    const [first] = this.#types;
    return (
      first.kind !== 'text' &&
      classify(cellOf(cells, first)) === first.kind &&
      cells.length > this.#width / 2
    );
  }
}

/** The index, in `records`, of the first row of data. No record is a comment. */
export function findDataStart(
  records: readonly TextRecord[],
  types: readonly ColumnType[],
  width: number,
): number {
  const candidates = new Candidates(records, types, width);
  const start = candidates.firstClean();
  if (start >= 0) return candidates.afterLaterNames(start) ?? candidates.withFlawedRows(start);
  const firstFlawed = records.findIndex((_, index) => candidates.fit(index) === 'flawed');
  return Math.max(0, firstFlawed);
}
