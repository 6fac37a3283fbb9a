import { GraticuleError } from '@graticule/core';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** Somewhat short of where `Date` ends. */
export const FARTHEST_TIME = 4e15;

const OFFSET = /GMT([+−-])(\d+):?(\d+)?:?(\d+)?/;
const formats = new Map<string, Intl.DateTimeFormat>();

/** `zone` is an IANA name such as `Europe/Berlin`, or `local` for the browser's own. */
export function formatOf(zone: string): Intl.DateTimeFormat {
  let format = formats.get(zone);
  try {
    const timeZone = zone === 'local' ? undefined : zone;
    format ??= new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch (cause) {
    throw new GraticuleError(
      'invalid-option',
      `Plot: timeZone is ${JSON.stringify(zone)}, but must be "local" or a name such as "Europe/Berlin".`,
      { cause },
    );
  }
  formats.set(zone, format);
  return format;
}

/** How far the zone's clocks are ahead of UTC at a time, in milliseconds. */
export function offsetAt(time: number, zone: string): number {
  const match = zone === 'UTC' ? null : OFFSET.exec(formatOf(zone).format(time));
  if (!match) return 0;
  const [hours, minutes, seconds] = [2, 3, 4].map((group) => Number(match.at(group) ?? 0));
  return (match[1] === '+' ? 1 : -1) * (hours * HOUR + minutes * MINUTE + seconds * SECOND);
}

/** The time at which the zone's clocks first show `wall`, or jump over it. */
export function timeOf(wall: number, zone: string): number {
  const before = wall - offsetAt(wall - DAY, zone);
  if (before + offsetAt(before, zone) === wall) return before;
  const after = wall - offsetAt(wall + DAY, zone);
  return after + offsetAt(after, zone) === wall ? after : before;
}

/** What a zone's clock and calendar show, as text. */
export interface Reading {
  year: string;
  month: string;
  /** Such as `31 Mar`. */
  day: string;
  /** Such as `2024-03-31`. */
  date: string;
  /** Such as `14:05:09.250`. */
  clock: string;
  /** Such as `+01:00`. */
  offset: string;
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec';

export function readClock(time: number, zone: string): Reading {
  const offset = offsetAt(time, zone);
  const wall = new Date(Math.floor(time) + offset);
  const [date, clock] = wall.toISOString().slice(0, -1).split('T');
  const month = MONTHS.split(' ')[wall.getUTCMonth()];
  return {
    year: String(wall.getUTCFullYear()),
    month,
    day: `${wall.getUTCDate()} ${month}`,
    date,
    clock,
    offset: (offset < 0 ? '−' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16),
  };
}
