import { plain, type RichText } from '../text/rich-text';
import { linearTicks, type Ticks } from './linear-ticks';
import { decimalText, powerOfTen } from './number-labels';
import type { Range } from './scale';

interface Mark {
  digit: number;
  exponent: number;
  value: number;
}

const STRIDES = [1, 2, 3, 5, 10, 20, 50, 100, 200];
const MOST_DECADES_WITH_DIGITS = 12;

function marksWithin([min, max]: Range, digits: readonly number[]): Mark[] {
  const marks: Mark[] = [];
  for (
    let exponent = Math.floor(Math.log10(min));
    exponent <= Math.ceil(Math.log10(max));
    exponent++
  ) {
    for (const digit of digits) {
      const value = Number(`${digit}e${exponent}`);
      if (value >= min && value <= max) marks.push({ digit, exponent, value });
    }
  }
  return marks;
}

function labelOf({ digit, exponent }: Mark, isPlain: boolean): RichText {
  if (isPlain) return plain(decimalText(digit, exponent));
  return powerOfTen(exponent, digit === 1 ? '' : `${digit}×`);
}

/** Ticks on the decades; over a short range on 1, 2 and 5 too; over a shorter one, linear ticks. */
export function logTicks(range: Range, count: number, mayOffset: boolean): Ticks {
  const decades = Math.log10(range[1]) - Math.log10(range[0]);
  const stride = STRIDES.find((candidate) => decades / candidate <= count) ?? 500;
  const hasRoomForDigits = decades < 2.2 && 3 * decades <= count;
  const candidates = marksWithin(range, hasRoomForDigits ? [1, 2, 5] : [1]);
  const major = candidates.filter(({ exponent }) => exponent % stride === 0);
  if (decades < 1.5 && major.length < (hasRoomForDigits ? 3 : 2))
    return linearTicks(range, count, mayOffset);

  const showsDigits = stride === 1 && decades <= MOST_DECADES_WITH_DIGITS;
  const fine =
    stride > 10 ? [] : marksWithin(range, showsDigits ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1]);
  const isPlain = major.every(({ exponent }) => exponent >= -3 && exponent <= 3);
  return {
    major: major.map((mark) => ({ value: mark.value, label: labelOf(mark, isPlain) })),
    minor: fine
      .map(({ value }) => value)
      .filter((value) => !major.some((mark) => mark.value === value)),
    shared: undefined,
  };
}
