import { type MeasureText, type RichText, spell } from '../text/rich-text';
import { typeset } from '../text/tex';
import type { TickOptions } from './axis-options';
import { formatNumber } from './format-value';
import { linearTicks, type Ticks } from './linear-ticks';
import { logTicks } from './log-ticks';
import { lengthOf, type Scale, type ScaleType } from './scale';
import { symlogTicks } from './symlog-ticks';
import { timeTicks } from './time-ticks';
import { FARTHEST_TIME, readClock } from './wall-clock';

export const NO_TICKS: Ticks = { major: [], minor: [], shared: undefined };

/** All that ticks need of a scale. */
export type TickScale = ScaleType & Pick<Scale, 'range' | 'pixels' | 'toPixel'>;

export interface TickRoom {
  /** The least distance between ticks that looks calm, in pixels. */
  spacing: number;
  /** The pixels that a label takes along the axis, with the space around it. */
  sizeOf: (label: RichText) => number;
  measure: MeasureText;
}

type Tick = Ticks['major'][number];

function touch(first: Tick, second: Tick, scale: TickScale, { sizeOf }: TickRoom): boolean {
  const distance = Math.abs(scale.toPixel(second.value) - scale.toPixel(first.value));
  return distance < (sizeOf(first.label) + sizeOf(second.label)) / 2;
}

export function overlaps({ major }: Ticks, scale: TickScale, room: TickRoom): boolean {
  return major.some((tick, index) => index > 0 && touch(major[index - 1], tick, scale, room));
}

/** Makes a minor tick of each whose label would touch or repeat the one before. */
export function thinned(ticks: Ticks, scale: TickScale, room: TickRoom): Ticks {
  const major: Tick[] = [];
  const minor = [...ticks.minor];
  for (const tick of ticks.major) {
    const last = major.at(-1);
    const isCrowded = last && touch(last, tick, scale, room);
    if (isCrowded || (last && spell(last.label) === spell(tick.label))) minor.push(tick.value);
    else major.push(tick);
  }
  return { ...ticks, major, minor };
}

function roundTicks(scale: TickScale, count: number, mayOffset: boolean): Ticks {
  switch (scale.kind) {
    case 'log':
      return logTicks(scale.range, count, mayOffset);
    case 'symlog':
      return symlogTicks(scale.range, count, mayOffset, scale.threshold ?? 1);
    case 'time':
      return timeTicks(scale.range, count, scale.timeZone ?? 'UTC');
    default:
      return linearTicks(scale.range, count, mayOffset);
  }
}

function nameOf(value: number, { kind, categories, timeZone = 'UTC' }: TickScale): string {
  if (kind !== 'time' || Math.abs(value) > FARTHEST_TIME)
    return categories?.[value] ?? formatNumber(value);
  const { date, clock } = readClock(value, timeZone);
  return `${date} ${clock}`.replace(/( 00:00)?(:00)?\.000$/, '');
}

/** A tick for each of the given values, or for each category; of many, as many as there are pixels. */
export function listedTicks(scale: TickScale, room: TickRoom, options: TickOptions): Ticks {
  const [min, max] = scale.range;
  const values = Array.from(options.ticks ?? scale.categories?.keys() ?? []);
  const inView = values.filter((value) => value >= min && value <= max).sort((a, b) => a - b);
  const stride = Math.ceil((4 * inView.length) / Math.max(4, lengthOf(scale)));
  const major = inView
    .filter((_, index) => index % stride === 0)
    .map((value) => {
      const text = options.format?.(value) ?? nameOf(value, scale);
      return { value, label: typeset(text, room.measure) };
    });
  return { major, minor: [], shared: undefined };
}

/** As many ticks as suit the axis's length without their labels touching, and two if two fit. */
export function chooseTicks(scale: TickScale, room: TickRoom, options: TickOptions): Ticks {
  const { format, offset = true } = options;
  function make(count: number): Ticks {
    const ticks = roundTicks(scale, count, offset);
    if (!format) return ticks;
    const major = ticks.major.map(({ value }) => ({
      value,
      label: typeset(format(value), room.measure),
    }));
    return { major, minor: ticks.minor, shared: undefined };
  }

  let count = Math.max(3, Math.min(40, lengthOf(scale) / room.spacing));
  let ticks = make(count);
  for (let tries = 0; ticks.major.length < 2 && tries < 4; tries++) {
    count *= 1.5;
    ticks = make(count);
  }
  while (overlaps(ticks, scale, room) && count >= 1.5) {
    count /= 1.5;
    const sparser = make(count);
    if (sparser.major.length < 2) break;
    ticks = sparser;
  }
  return thinned(ticks, scale, room);
}
