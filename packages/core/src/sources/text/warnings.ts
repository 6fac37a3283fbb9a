import { countOf } from '../../errors/describe';

/** Something that the reader left out, could not read, or had to guess. */
export interface ReadWarning {
  /** Counted from 1. */
  line?: number;
  /** The name of the column, or of the field. */
  column?: string;
  /** What the file says there. */
  text?: string;
  /** All of the above and what was done about it, as a sentence. */
  message: string;
}

const MOST_WARNINGS = 100;
const LONGEST_TEXT = 200;

export class WarningList {
  #warnings: ReadWarning[] = [];
  #unlisted = 0;
  readonly #noun: string;

  /** `noun` is what the messages call a `column`. */
  constructor(noun: 'column' | 'field' = 'column') {
    this.#noun = noun;
  }

  add(place: Omit<ReadWarning, 'message'>, problem: string): void {
    if (this.#warnings.length >= MOST_WARNINGS) {
      this.#unlisted++;
      return;
    }
    const line = place.line === undefined ? [] : [`line ${place.line}`];
    const column = place.column === undefined ? [] : [`${this.#noun} ${place.column}`];
    const prefix = [...line, ...column].join(', ');
    const text = place.text?.slice(0, LONGEST_TEXT);
    this.#warnings.push({ ...place, text, message: prefix ? `${prefix}: ${problem}` : problem });
  }

  copy(): WarningList {
    const copy = new WarningList();
    copy.#warnings = [...this.#warnings];
    copy.#unlisted = this.#unlisted;
    return copy;
  }

  toArray(): ReadWarning[] {
    if (this.#unlisted === 0) return [...this.#warnings];
    return [...this.#warnings, { message: `and ${countOf(this.#unlisted, 'more warning')}.` }];
  }
}
