import { type RichText, SCRIPT_SIZE, SUPERSCRIPT_RISE } from '../text/rich-text';

export const MINUS = '−';

/** integer × 10^exponent in plain digits, worked out on the text so that nothing is rounded. */
export function decimalText(integer: number, exponent: number): string {
  const sign = integer < 0 ? MINUS : '';
  const digits = String(Math.abs(integer));
  if (exponent >= 0) return integer === 0 ? '0' : sign + digits + '0'.repeat(exponent);
  const padded = digits.padStart(1 - exponent, '0');
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}

/** `prefix` and then 10 to a power. */
export function powerOfTen(exponent: number, prefix = ''): RichText {
  const power = String(exponent).replace('-', MINUS);
  return [{ text: `${prefix}10` }, { text: power, size: SCRIPT_SIZE, rise: SUPERSCRIPT_RISE }];
}

export function digitCount(integer: number): number {
  return String(Math.abs(integer)).length;
}

/** A signed term such as `+1200` or `+1.5×10⁹`, for integer × 10^exponent. */
export function addendLabel(integer: number, exponent: number): RichText {
  const sign = integer < 0 ? MINUS : '+';
  const digits = String(Math.abs(integer)).replace(/0+$/, '');
  const magnitude = exponent + digitCount(integer) - 1;
  const trailing = magnitude - digits.length + 1;
  if (magnitude >= -3 && trailing <= 4)
    return [{ text: sign + decimalText(Number(digits), trailing) }];
  return powerOfTen(magnitude, `${sign}${decimalText(Number(digits), 1 - digits.length)}×`);
}
