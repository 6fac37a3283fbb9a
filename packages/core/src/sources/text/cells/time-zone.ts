import { offsetMinutes } from './date-format';

const FIXED_OFFSET = /^(UTC|GMT)?[+-]\d\d(:?\d\d)?$/i;
const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** The milliseconds that a zone's clocks are ahead of UTC at a time. It throws for no zone. */
function offsetReader(timeZone: string): (time: number) => number {
  if (FIXED_OFFSET.test(timeZone)) return () => 60_000 * offsetMinutes(timeZone);
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  return (time) =>
    60_000 * offsetMinutes(format.format(time).replace(/.*GMT/, '').replace('−', '-'));
}

export function isTimeZone(name: unknown): boolean {
  try {
    return typeof name === 'string' && Number.isFinite(offsetReader(name)(0));
  } catch {
    return false;
  }
}

/** Turns the readings of a zone's clock, one after another, into times. */
export class LocalClock {
  /** Whether it has met a reading that the clocks show twice, or never. */
  hasMetChange = false;
  readonly #offsetAt: (time: number) => number;
  /** The offsets a day before and after each day that was met. */
  readonly #around = new Map<number, [before: number, after: number]>();
  #previous = -Infinity;

  constructor(timeZone: string) {
    this.#offsetAt = offsetReader(timeZone);
  }

  /** In an hour that is repeated, the first pass is meant until the readings go back. */
  toTime(reading: number): number {
    if (Number.isNaN(reading)) return NaN;
    const day = Math.floor(reading / DAY);
    const around = this.#around.get(day) ?? [
      this.#offsetAt((day - 1) * DAY),
      this.#offsetAt((day + 2) * DAY),
    ];
    this.#around.set(day, around);
    this.#previous =
      around[0] === around[1] ? reading - around[0] : this.#nearChange(reading, around);
    return this.#previous;
  }

  #nearChange(reading: number, offsets: readonly number[]): number {
    const times = offsets
      .map((offset) => reading - offset)
      .filter((time) => time + this.#offsetAt(time) === reading);
    if (times.length === 1) return times[0];
    this.hasMetChange = true;
    if (times.length === 0) return reading - offsets[0];
    return times[0] >= this.#previous ? times[0] : times[1];
  }
}
