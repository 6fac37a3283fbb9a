import { plain } from '../text/rich-text';
import { linearTicks, type Ticks } from './linear-ticks';
import type { Range } from './scale';
import {
  DAY,
  FARTHEST_TIME,
  formatOf,
  HOUR,
  MINUTE,
  offsetAt,
  readClock,
  type Reading,
  SECOND,
  timeOf,
} from './wall-clock';

/** Of mean length: ticks of a month and more follow the calendar. */
const MONTH = 30.436875 * DAY;
const YEAR = 12 * MONTH;
const WEEK = 7 * DAY;
const FIRST_MONDAY = 4 * DAY;

/** For each unit, its multiples that make a step, each with the step of its minor ticks. */
function listSteps(): [step: number, minor: number][] {
  const decimal = [1, 0.2, 2, 0.5, 5, 1, 10, 2, 20, 5, 50, 10, 100, 20, 200, 50, 500, 100];
  const sixtieths = [1, 0.25, 2, 0.5, 5, 1, 10, 2, 15, 5, 30, 10];
  const units: [number, number[]][] = [
    [1, decimal],
    [SECOND, sixtieths],
    [MINUTE, sixtieths],
    [HOUR, [1, 0.25, 2, 0.5, 3, 1, 6, 1, 12, 3]],
    [DAY, [1, 0.25, 2, 1, 7, 1, 14, 7]],
    [MONTH, [1, 1, 2, 1, 3, 1, 6, 1]],
    [YEAR, [1, 0.25, ...decimal.slice(2)]],
    [1000 * YEAR, decimal],
  ];
  return units.flatMap(([unit, list]) =>
    list.flatMap((multiple, i): [number, number][] =>
      i % 2 === 0 ? [[multiple * unit, list[i + 1] * unit]] : [],
    ),
  );
}

const STEPS = /* @__PURE__ */ listSteps();

function multiplesWithin(min: number, max: number, step: number, origin = 0): number[] {
  const first = Math.ceil((min - origin) / step);
  const count = Math.max(0, Math.floor((max - origin) / step) - first + 1);
  return Array.from({ length: count }, (_, i) => (first + i) * step + origin);
}

function monthStarts([min, max]: Range, months: number): number[] {
  const numberOf = (time: number): number =>
    12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth();
  const numbers = multiplesWithin(numberOf(min), numberOf(max), months);
  return numbers.map((month) => new Date(0).setUTCFullYear(0, month, 1));
}

/** The times at which the zone's clocks show a multiple of `step`. */
function roundTimes([min, max]: Range, step: number, zone: string): number[] {
  if (step < DAY) {
    // Where the clocks change, each side has its own round times.
    const offsets = new Set([min, max].map((time) => offsetAt(time, zone)));
    const times = [...offsets].flatMap((offset) =>
      multiplesWithin(min, max, step, -offset).filter(
        (time) => offsets.size === 1 || offsetAt(time, zone) === offset,
      ),
    );
    return times.sort((a, b) => a - b);
  }
  const wide: Range = [min - DAY, max + DAY];
  const walls =
    step < MONTH
      ? multiplesWithin(...wide, step, step % WEEK === 0 ? FIRST_MONDAY : 0)
      : monthStarts(wide, Math.round(step / MONTH));
  const times = new Set(walls.map((wall) => timeOf(wall, zone)));
  return [...times].filter((time) => time >= min && time <= max);
}

type Form = (reading: Reading) => string;

/** Ways to write a tick, the shortest first, and the part of the date that they leave unsaid. */
function formsFor(step: number): { forms: Form[]; context: Form } {
  if (step >= YEAR) return { forms: [({ year }) => year], context: () => '' };
  if (step >= MONTH) return { forms: [({ month, year }) => `${month} ${year}`], context: () => '' };
  if (step >= DAY)
    return { forms: [({ day }) => day, ({ date }) => date], context: ({ year }) => year };

  const digitsOfSecond = Math.max(0, 3 - Math.floor(Math.log10(step)));
  const length = step >= MINUTE ? 5 : 8 + (digitsOfSecond > 0 ? 1 + digitsOfSecond : 0);
  const time: Form = ({ clock }) => clock.slice(0, length);
  return {
    forms: [
      (reading) => (reading.clock === '00:00:00.000' ? reading.day : time(reading)),
      (reading) => `${reading.day} ${time(reading)}`,
      (reading) => `${time(reading)} ${reading.offset}`,
      (reading) => `${reading.day} ${time(reading)} ${reading.offset}`,
    ],
    context: ({ date }) => date,
  };
}

/** Ticks on the round times of a zone's clock and calendar. Beyond their reach, plain milliseconds. */
export function timeTicks(range: Range, count: number, zone: string): Ticks {
  const [min, max] = range;
  const rough = (max - min) / count;
  const found = STEPS.find(([step]) => step >= rough);
  if (!found || max - min < 3 || Math.max(-min, max) > FARTHEST_TIME)
    return linearTicks(range, count, true);

  const [step, minorStep] = found;
  const times = roundTimes(range, step, zone);
  const readings = times.map((time) => readClock(time, zone));
  const { forms, context } = formsFor(step);
  const isDistinct = (form: Form): boolean => new Set(readings.map(form)).size === times.length;
  const form = forms.find(isDistinct) ?? forms[forms.length - 1];

  const zoneName = zone === 'local' ? formatOf(zone).resolvedOptions().timeZone : zone;
  const start = context(readings.at(0) ?? readClock(min, zone));
  const end = context(readings.at(-1) ?? readClock(min, zone));
  const years = start === end ? start : `${start}–${end}`;
  const shared = step < DAY ? `${start} ${zoneName}` : years;
  return {
    major: times.map((value, i) => ({ value, label: plain(form(readings[i])) })),
    minor: roundTimes(range, minorStep, zone).filter((time) => !times.includes(time)),
    shared: shared === '' ? undefined : plain(shared),
  };
}
