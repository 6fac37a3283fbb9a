import type { DateReadings } from '../cells/date-text';
import type { DateOrder } from '../dialect';

/**
 * Decides between day-first and month-first for a whole column. Until a date such as 27/01 settles
 * it, rows are read day-first and their month-first readings are kept aside.
 */
export class DateOrderJudge {
  #order: DateOrder | undefined;
  #isNeeded = false;
  #firstDoubt: string | undefined;
  #rows: number[] = [];
  #monthFirstTimes: number[] = [];

  constructor(given: DateOrder | undefined) {
    this.#order = given;
  }

  /** A date that could be read in two ways, while nothing has settled which. */
  get doubt(): string | undefined {
    return this.#order ? undefined : this.#firstDoubt;
  }

  /** The order in use; in doubt, month-first with slashes and day-first otherwise. */
  get order(): DateOrder | undefined {
    if (!this.#isNeeded) return undefined;
    return this.#order ?? (this.#firstDoubt?.includes('/') ? 'month-first' : 'day-first');
  }

  /** The time to store for now; `undefined` if the date contradicts the column's order. */
  read(
    { dayFirst, monthFirst, needsOrder }: DateReadings,
    text: string,
    row: number,
  ): number | undefined {
    if (!needsOrder) return dayFirst;
    this.#isNeeded = true;
    if (Number.isNaN(monthFirst)) this.#order ??= 'day-first';
    if (Number.isNaN(dayFirst)) this.#order ??= 'month-first';

    if (!this.#order && dayFirst !== monthFirst) {
      this.#firstDoubt ??= text;
      this.#rows.push(row);
      this.#monthFirstTimes.push(monthFirst);
    }
    const time = this.#order === 'month-first' ? monthFirst : dayFirst;
    return Number.isNaN(time) ? undefined : time;
  }

  /** The stored times, with the rows read in doubt put into the order now in use. */
  corrected(times: Float64Array): Float64Array {
    if (this.order !== 'month-first' || this.#rows.length === 0) return times;
    const corrected = times.slice();
    for (const [index, row] of this.#rows.entries()) corrected[row] = this.#monthFirstTimes[index];
    return corrected;
  }

  forgetFrom(row: number): void {
    let kept = this.#rows.length;
    while (kept > 0 && this.#rows[kept - 1] >= row) kept--;
    this.#rows.length = kept;
    this.#monthFirstTimes.length = kept;
  }
}
