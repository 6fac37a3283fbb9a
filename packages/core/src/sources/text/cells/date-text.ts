/** Milliseconds since 1970 UTC under each order of day and month; NaN where that gives no date. */
export interface DateReadings {
  dayFirst: number;
  monthFirst: number;
  /** Whether the day and the month are bare numbers before the year, as in 01/02/2024. */
  needsOrder: boolean;
  /** Whether it has a date and no zone, so that the file's zone applies. */
  isLocal: boolean;
}

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const CLOCK =
  /(?:^|[T_]|,? +(?:at )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const ZONE = /(Z|UTC|GMT|[+-][\d:]+)$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2}|[a-z]{3,9})\2(\d{1,2})$/i;
const YEAR_MONTH = /^(\d{4})-(\d\d)$/;
// With dots and a short year, only the padded form: 1.2.10 is a version.
const YEAR_LAST = /^(?!(?:\d\.\d+|\d+\.\d)\.\d\d$)(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)$/;
const DAY_NAME_YEAR = /^(\d{1,2})(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?,?[-/ ]?(\d{4}|\d\d)$/i;
const NAME_DAY_YEAR = /^([a-z]{3,9})\.?[-/ ](?:(\d{1,2})(?:st|nd|rd|th)?,?[-/ ])?(\d{4})$/i;

const MINUTE = 60_000;
const LONGEST_DATE = 64;

function monthNumber(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  const name = text.toLowerCase();
  return MONTHS.findIndex((month) => month.startsWith(name)) + 1;
}

/** The start of a day in UTC; NaN if there is no such day. The month may be a name. */
export function midnight(yearText: string, monthText: string, dayText = '1'): number {
  const written = Number(yearText);
  // POSIX's rule for two-digit years.
  const century = written < 69 ? 2000 : 1900;
  const year = yearText.length === 2 ? century + written : written;
  const month = monthNumber(monthText);
  const day = Number(dayText);
  const time = Date.UTC(year, month - 1, day);
  const exists =
    year >= 100 && month >= 1 && month <= 12 && day >= 1 && time < Date.UTC(year, month);
  return exists ? time : NaN;
}

function sinceMidnight(clock: RegExpExecArray): number {
  const [, hourText, minute, second = '0', fraction = '0', half, sign, zoneHour, zoneMinute = '0'] =
    clock as (string | undefined)[];
  let hour = Number(hourText);
  if (hour > (half ? 12 : 24) || Number(minute) > 59 || Number(second) > 60) return NaN;
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);

  const zone = sign ? Number(`${sign}1`) * (Number(zoneHour) * 60 + Number(zoneMinute)) : 0;
  const minutes = hour * 60 + Number(minute) - zone;
  return minutes * MINUTE + Number(`${second}.${fraction}e3`);
}

/** The midnight of a date whose day and month cannot be confused. An empty date is 1970-01-01. */
function plainDate(date: string): number {
  if (date === '') return 0;
  let match = YEAR_FIRST.exec(date);
  if (match) return midnight(match[1], match[3], match[4]);
  match = YEAR_MONTH.exec(date);
  if (match) return midnight(match[1], match[2]);
  match = DAY_NAME_YEAR.exec(date);
  if (match) return midnight(match[3], match[2], match[1]);
  match = NAME_DAY_YEAR.exec(date);
  return match ? midnight(match[3], match[1], match[2]) : NaN;
}

/** Reads a date, a time of day, or both. A stamp with no zone is UTC. */
export function parseDateText(cell: string): DateReadings | undefined {
  if (cell === '' || cell.length > LONGEST_DATE) return undefined;
  const clock = CLOCK.exec(cell);
  const time = clock ? sinceMidnight(clock) : 0;
  const date = cell.slice(0, clock?.index).replace(WEEKDAY, '');

  const bare = YEAR_LAST.exec(date);
  const dayFirst = time + (bare ? midnight(bare[4], bare[3], bare[1]) : plainDate(date));
  const monthFirst = bare ? time + midnight(bare[4], bare[1], bare[3]) : dayFirst;
  if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) return undefined;
  const isLocal = date !== '' && !ZONE.test(clock?.[0] ?? '');
  return { dayFirst, monthFirst, needsOrder: bare !== null, isLocal };
}
