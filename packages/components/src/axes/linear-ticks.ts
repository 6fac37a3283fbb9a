import { plain, type RichText } from '../text/rich-text';
import { addendLabel, decimalText, digitCount, powerOfTen } from './number-labels';
import type { Range } from './scale';

export interface Ticks {
  major: { value: number; label: RichText }[];
  minor: number[];
  /** What the labels share: a tick stands for its label times the multiplier, plus the offset. */
  shared: RichText | undefined;
}

/** Labels with more digits than this share an offset. */
const MOST_DIGITS = 7;
/** Labels share a multiplier beyond these powers of ten. */
const LEAST_PLAIN_MAGNITUDE = -3;
const GREATEST_PLAIN_MAGNITUDE = 5;
const GREATEST_EXACT_POWER = 22;

/** value × 10^exponent; by way of text where the power itself would be rounded or out of range. */
function scaled(value: number, exponent: number): number {
  if (exponent >= 0 && exponent <= GREATEST_EXACT_POWER) return value * 10 ** exponent;
  if (exponent < 0 && exponent >= -GREATEST_EXACT_POWER) return value / 10 ** -exponent;
  const [mantissa, own] = value.toExponential().split('e');
  return Number(`${mantissa}e${Number(own) + exponent}`);
}

/** The step 1, 2 or 5 × 10^exponent that parts a range into at most `count` intervals. */
function chooseStep([min, max]: Range, count: number): { multiple: number; exponent: number } {
  const rough = Number.isFinite(max - min) ? (max - min) / count : max / count - min / count;
  const [mantissa, exponent] = Math.min(rough, 1e308).toExponential(9).split('e').map(Number);
  const multiple = [1, 2, 5].find((candidate) => candidate >= mantissa);
  return multiple ? { multiple, exponent } : { multiple: 1, exponent: exponent + 1 };
}

/** The multiples of `step` for which n × 10^exponent lies in the range. */
function integersWithin([min, max]: Range, step: number, exponent: number): number[] {
  const first = Math.floor(scaled(min, -exponent) / step);
  const last = Math.ceil(scaled(max, -exponent) / step);
  const integers = Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step + 0);
  return integers.filter((n) => scaled(n, exponent) >= min && scaled(n, exponent) <= max);
}

/** The roundest integer from `first` to `last`. */
function roundestBetween(first: number, last: number): number {
  let unit = 10 ** digitCount(last);
  while (Math.ceil(first / unit) * unit > last) unit /= 10;
  return Math.ceil(first / unit) * unit;
}

function label(
  integers: readonly number[],
  exponent: number,
  mayOffset: boolean,
): Pick<Ticks, 'shared'> & { labels: RichText[] } {
  const largestOf = (list: readonly number[]): number => Math.max(0, ...list.map(Math.abs));
  const needsOffset = mayOffset && digitCount(largestOf(integers)) > MOST_DIGITS;
  const offset = needsOffset ? roundestBetween(integers[0], integers[integers.length - 1]) : 0;
  const relative = integers.map((n) => n - offset);

  const magnitude = exponent + digitCount(largestOf(relative)) - 1;
  const isPlain = magnitude >= LEAST_PLAIN_MAGNITUDE && magnitude <= GREATEST_PLAIN_MAGNITUDE;
  const multiplier = isPlain ? 0 : magnitude;
  const shared = [
    ...(multiplier === 0 ? [] : powerOfTen(multiplier, '×')),
    ...(multiplier !== 0 && needsOffset ? plain(' ') : []),
    ...(needsOffset ? addendLabel(offset, exponent) : []),
  ];
  return {
    labels: relative.map((n) => plain(decimalText(n, exponent - multiplier))),
    shared: shared.length > 0 ? shared : undefined,
  };
}

/** Round ticks, at most `count` intervals' worth, whose labels differ at any magnitude. */
export function linearTicks(range: Range, count: number, mayOffset: boolean): Ticks {
  const { multiple, exponent } = chooseStep(range, count);
  const integers = integersWithin(range, multiple, exponent);
  const { labels, shared } = label(integers, exponent, mayOffset);

  const minorStep = multiple === 2 ? 5 : 2 * multiple;
  const tenths = integersWithin(range, minorStep, exponent - 1);
  return {
    major: integers.map((n, index) => ({ value: scaled(n, exponent), label: labels[index] })),
    minor: tenths.filter((n) => n % (10 * multiple) !== 0).map((n) => scaled(n, exponent - 1)),
    shared,
  };
}
