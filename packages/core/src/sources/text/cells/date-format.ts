import { type DateReadings, midnight } from './date-text';

type Part = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'fraction' | 'half' | 'zone';

const TOKEN = /'[^']*'|yyyy|yy|M{1,4}|DDD|dd?|HH?|hh?|mm?|ss?|S+|z{1,3}|AP|ap|a|X|\s+|./gs;
const MINUTE = 60_000;
const DAY = 86_400_000;

function readToken(token: string): [pattern: string, part?: Part | 'dayOfYear'] {
  const digits = token.length === 1 ? '(\\d\\d?)' : `(\\d{${token.length}})`;
  if (/^yy/.test(token)) return [digits, 'year'];
  if (/^M/.test(token)) return [token.length > 2 ? '([a-z]{3,9})' : digits, 'month'];
  if (token === 'DDD') return [digits, 'dayOfYear'];
  if (/^d/.test(token)) return [digits, 'day'];
  if (/^[Hh]/.test(token)) return [digits, 'hour'];
  if (/^m/.test(token)) return [digits, 'minute'];
  if (/^s/.test(token)) return [digits, 'second'];
  if (/^[Sz]/.test(token)) return ['(\\d+)', 'fraction'];
  if (/^(AP|ap|a)$/.test(token)) return ['([ap])m', 'half'];
  if (token === 'X') return ['(Z|[+-]\\d\\d(?::?\\d\\d)?)', 'zone'];
  if (/^\s/.test(token)) return ['\\s+'];
  return [token.replace(/^'(.*)'$/s, '$1').replace(/[^\w\s]/g, '\\$&')];
}

/** The minutes that `+02:00`, `-0330` or `Z` is ahead of UTC. */
export function offsetMinutes(zone: string): number {
  const [, sign = '+', hours = '0', minutes = '0'] = (/([+-])(\d\d):?(\d\d)?/.exec(zone) ?? []) as (
    string | undefined
  )[];
  return Number(`${sign}1`) * (60 * Number(hours) + Number(minutes));
}

/** Whether a pattern has any field of a date or a time. */
export function isDateFormat(format: unknown): boolean {
  return (
    typeof format === 'string' && (format.match(TOKEN) ?? []).some((token) => readToken(token)[1])
  );
}

export type DateParser = (cell: string) => DateReadings | undefined;

/** A reader of the stamps that are written as `format` says, such as `yyyyMMdd HHmmss`. */
export function compileDateFormat(format: string): DateParser {
  const tokens = (format.trim().match(TOKEN) ?? []).map(readToken);
  const pattern = new RegExp(`^${tokens.map(([piece]) => piece).join('')}$`, 'i');
  const parts = tokens.flatMap(([, part]) => part ?? []);

  return (cell) => {
    const match = pattern.exec(cell);
    if (!match) return undefined;
    const found: Partial<Record<string, string>> = Object.fromEntries(
      parts.map((part, index) => [part, match[index + 1]]),
    );
    const { year = '1970', month = '1', day, dayOfYear = '1', half, zone, fraction = '0' } = found;
    const [hour, minute, second] = [found.hour, found.minute, found.second].map((n) =>
      Number(n ?? 0),
    );
    const isYearDay = Number(dayOfYear) >= 1 && Number(dayOfYear) <= 366;
    if (hour > (half ? 12 : 24) || minute > 59 || second > 60 || !isYearDay) return undefined;

    const hours = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
    const minutes = 60 * hours + minute - offsetMinutes(zone ?? 'Z');
    const date = midnight(year, month, day) + (Number(dayOfYear) - 1) * DAY;
    const time = date + minutes * MINUTE + Number(`${second}.${fraction}e3`);
    if (Number.isNaN(time)) return undefined;
    const isLocal = zone === undefined && found.year !== undefined;
    return { dayFirst: time, monthFirst: time, needsOrder: false, isLocal };
  };
}
