import { productError, sumError } from '../../../arrays/double-double';
import { scaleByTen } from './scale-by-ten';

const ZERO = 0x30;
const PLUS = 0x2b;
const MINUS = 0x2d;
const LOWER_CASE = 0x20;
const LETTER_D = 0x64;
const LETTER_E = 0x65;

/** So many digits always fit a 32-bit integer. */
const INTEGER_DIGITS = 9;
const BILLION = 1e9;
const EXACT_INTEGERS = 2 ** 53;
const MAX_EXACT_POWER = 22;

const EXACT_POWERS = /* @__PURE__ */ Float64Array.from({ length: MAX_EXACT_POWER + 1 }, (_, n) =>
  Number(`1e${n}`),
);

/** The first `count` digits from `start` on, passing over a decimal mark. */
function digitText(bytes: Uint8Array, start: number, count: number): string {
  let digits = '';
  for (let at = start; digits.length < count; at++) {
    if (bytes[at] >= ZERO) digits += String.fromCharCode(bytes[at]);
  }
  return digits;
}

/**
 * Stores `count` digits times 10^exponent, given their value modulo 2³². From that and the leading
 * digits follow the last nine, which makes an exact double-double. What even that cannot round is
 * left to the engine. The result is stored, since returning a double would allocate.
 */
function storeLongNumber(
  bytes: Uint8Array,
  start: number,
  count: number,
  lowBits: number,
  exponent: number,
  target: Float64Array,
  slot: number,
): void {
  let at = start;
  let left = count - INTEGER_DIGITS;
  // Integers take a digit several times faster than doubles do, so they go as far as they can.
  let firstDigits = 0;
  for (const rest = Math.max(0, left - INTEGER_DIGITS); left > rest; at++) {
    if (bytes[at] < ZERO) continue;
    firstDigits = (Math.imul(firstDigits, 10) + bytes[at] - ZERO) | 0;
    left--;
  }
  let leading = firstDigits;
  for (; left > 0; at++) {
    if (bytes[at] < ZERO) continue;
    leading = leading * 10 + (bytes[at] - ZERO);
    left--;
  }
  const trailing = (lowBits - Math.imul(leading, BILLION)) | 0;
  const product = leading * BILLION;
  const high = product + trailing;
  const low = productError(leading, BILLION, product) + sumError(product, trailing, high);
  const value = leading < EXACT_INTEGERS ? scaleByTen(high, low, exponent) : NaN;
  target[slot] = value;
  if (Number.isNaN(value)) target[slot] = Number(`${digitText(bytes, start, count)}e${exponent}`);
}

/**
 * Reads the decimal number at `start` into `target[slot]`, correctly rounded, and returns where it
 * ends; or −1 if none begins there. `mark` is the byte of the decimal mark. Where the digits and
 * the power of ten are both exact doubles, one division rounds correctly (Clinger's fast path).
 */
export function readNumber(
  bytes: Uint8Array,
  start: number,
  mark: number,
  target: Float64Array,
  slot: number,
): number {
  let at = start;
  const first = bytes[at];
  // Without branches, since in noise the sign cannot be predicted.
  const minus = +(first === MINUS);
  at += minus | +(first === PLUS);

  const digitsStart = at;
  let lowBits = 0;
  let digit = bytes[at] - ZERO;
  while (digit >= 0 && digit <= 9) {
    lowBits = (Math.imul(lowBits, 10) + digit) | 0;
    digit = bytes[++at] - ZERO;
  }
  let count = at - digitsStart;
  let exponent = 0;
  if (digit === mark - ZERO) {
    const fractionStart = ++at;
    digit = bytes[at] - ZERO;
    while (digit >= 0 && digit <= 9) {
      lowBits = (Math.imul(lowBits, 10) + digit) | 0;
      digit = bytes[++at] - ZERO;
    }
    exponent = fractionStart - at;
    count -= exponent;
  }
  if (count === 0) return -1;

  const letter = (digit + ZERO) | LOWER_CASE;
  if (letter === LETTER_E || letter === LETTER_D) {
    const sign = bytes[++at];
    const isNegative = +(sign === MINUS);
    at += isNegative | +(sign === PLUS);
    const exponentStart = at;
    let written = 0;
    for (digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) {
      written = Math.min(written * 10 + digit, 1e8);
    }
    if (at === exponentStart) return -1;
    exponent += written - 2 * isNegative * written;
  }

  if (count <= INTEGER_DIGITS && exponent <= 0 && exponent >= -MAX_EXACT_POWER) {
    target[slot] = lowBits / EXACT_POWERS[0 - exponent];
  } else {
    storeLongNumber(bytes, digitsStart, count, lowBits, exponent, target, slot);
  }
  target[slot] *= 1 - 2 * minus;
  return at;
}
