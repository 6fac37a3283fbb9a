import type { Column, MonitorEvent } from '@graticule/core';
import { rowsOfPulse } from './signals';

/** Counts the rows that a column shows to a listener with their right values, each once. */
export class RowAudit {
  rightCount = 0;
  #nextRow = 0;

  constructor(column: Column, valueAt: (row: number) => number) {
    column.subscribe(() => {
      const { values, offset, length } = column;
      for (; this.#nextRow < offset + length; this.#nextRow++) {
        if (values[this.#nextRow - offset] === valueAt(this.#nextRow)) this.rightCount++;
      }
    });
  }
}

/** Counts a monitor's events, and those that have just the rows of their pulses. It keeps only the last. */
export class EventAudit {
  count = 0;
  readonly #rowCount: number;
  #rightBeforeLast = 0;
  #last: MonitorEvent | undefined;

  constructor(rowCount: number) {
    this.#rowCount = rowCount;
  }

  get rightCount(): number {
    const { start, end } = rowsOfPulse(this.count - 1, this.#rowCount);
    const isLastRight = this.#last?.start === start && this.#last.end === end;
    return this.#rightBeforeLast + Number(isLastRight);
  }

  readonly add = (event: MonitorEvent): void => {
    this.#rightBeforeLast = this.rightCount;
    this.#last = event;
    this.count++;
  };
}
