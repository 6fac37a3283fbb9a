import { plain } from '../text/rich-text';
import { linearTicks, type Ticks } from './linear-ticks';
import { logTicks } from './log-ticks';
import { decimalText, MINUS, powerOfTen } from './number-labels';
import type { Range } from './scale';

const STRIDES = [1, 2, 3, 5, 10, 20, 50, 100, 200];
const DIGITS = [2, 3, 4, 5, 6, 7, 8, 9];

function mirrored({ major, minor, shared }: Ticks): Ticks {
  return {
    major: major
      .map(({ value, label }) => ({ value: -value, label: [...plain(MINUS), ...label] }))
      .reverse(),
    minor: minor.map((value) => -value),
    shared,
  };
}

/** Ticks on 0, and on the decades to either side of it from the threshold on. */
export function symlogTicks(
  range: Range,
  count: number,
  mayOffset: boolean,
  threshold: number,
): Ticks {
  const [min, max] = range;
  if (min >= threshold) return logTicks(range, count, mayOffset);
  if (max <= -threshold && min < 10 * max) return mirrored(logTicks([-max, -min], count, false));
  const first = Math.ceil(Math.log10(threshold));
  const last = Math.floor(Math.log10(Math.max(-min, max)));
  if (max <= -threshold || last <= first) return linearTicks(range, count, mayOffset);

  const decadesTo = (end: number): number => Math.max(0, Math.log10(Math.max(end, 0)) - first + 1);
  const stride = STRIDES.find((each) => (decadesTo(-min) + decadesTo(max)) / each <= count) ?? 500;
  const isPlain = first >= -3 && last <= 3;
  const positive: Ticks = { major: [], minor: [], shared: undefined };
  for (let exponent = first; exponent <= last; exponent++) {
    const value = Number(`1e${exponent}`);
    const label = isPlain ? plain(decimalText(1, exponent)) : powerOfTen(exponent);
    if ((exponent - first + 1) % stride === 0) positive.major.push({ value, label });
    else if (stride <= 10) positive.minor.push(value);
    if (stride === 1) positive.minor.push(...DIGITS.map((digit) => digit * value));
  }

  const negative = mirrored(positive);
  const isInView = (value: number): boolean => value >= min && value <= max;
  const major = [...negative.major, { value: 0, label: plain('0') }, ...positive.major];
  return {
    major: major.filter(({ value }) => isInView(value)),
    minor: [...negative.minor, ...positive.minor].filter(isInView),
    shared: undefined,
  };
}
