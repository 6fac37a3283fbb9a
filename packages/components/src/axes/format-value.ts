import { MINUS } from './number-labels';
import type { Scale } from './scale';
import { FARTHEST_TIME, readClock } from './wall-clock';

const LEAST_DIGITS = 6;
const MOST_DIGITS = 17;
/** A readout tells apart this many values across the view. */
const STEPS_IN_VIEW = 1e4;

/** To so many significant digits, and a whole number in full. */
export function formatNumber(value: number, digits = 12): string {
  const isWhole = Number.isSafeInteger(value);
  const rounded = isWhole || !Number.isFinite(value) ? value : Number(value.toPrecision(digits));
  const isTiny = rounded !== 0 && Math.abs(rounded) < 1e-4;
  const isHuge = !isWhole && Math.abs(rounded) >= 10 ** digits;
  return (isTiny || isHuge ? rounded.toExponential() : String(rounded)).replaceAll('-', MINUS);
}

/** A value as its axis means it: a date, a category's name, or a number with the digits that the zoom calls for. */
export function formatValue(
  value: number,
  {
    kind,
    range,
    categories,
    timeZone = 'UTC',
  }: Pick<Scale, 'kind' | 'range' | 'categories' | 'timeZone'>,
): string {
  if (kind === 'time' && Math.abs(value) <= FARTHEST_TIME) {
    const { date, clock } = readClock(value, timeZone);
    return `${date} ${clock.replace('.000', '')}`;
  }
  const needed = Math.ceil(Math.log10((Math.abs(value) / (range[1] - range[0])) * STEPS_IN_VIEW));
  const digits = Math.min(MOST_DIGITS, Math.max(LEAST_DIGITS, needed || 0));
  return categories?.[Math.round(value)] ?? formatNumber(value, digits);
}

/** For a hit's further values that lie along an axis: a time as its text, and a number as it is. */
export function readable(value: number, scale: Scale): number | string {
  return scale.kind === 'time' ? formatValue(value, scale) : value;
}
