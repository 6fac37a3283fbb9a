import { scaleByTen } from './scale-by-ten';

const ZERO = 0x30;
const PLUS = 0x2b;
const MINUS = 0x2d;
const LOWER_CASE = 0x20;
const LETTER_D = 0x64;
const LETTER_E = 0x65;

const EXACT_INTEGERS = 2 ** 53;
const MAX_EXACT_POWER = 22;
/** Up to here, the digits summed in a double are off by far less than 2³¹. */
const MAX_REPAIRABLE = 1e22;

const EXACT_POWERS = /* @__PURE__ */ Float64Array.from({ length: MAX_EXACT_POWER + 1 }, (_, n) =>
  Number(`1e${n}`),
);

function roundWithEngine(bytes: Uint8Array, start: number, end: number, exponent: number): number {
  let digits = '';
  for (let at = start; at < end; at++) {
    if (bytes[at] >= ZERO) digits += String.fromCharCode(bytes[at]);
  }
  return Number(`${digits}e${exponent}`);
}

/**
 * Reads the decimal number at `start` into `target[slot]`, correctly rounded, and returns where it
 * ends; or −1 if none begins there. `mark` is the byte of the decimal mark.
 *
 * The digits are summed twice: in a double, and modulo 2³². Below 2⁵³ the double is exact, and one
 * operation with an exact power of ten rounds correctly (Clinger's fast path). Above, the second
 * sum gives the first one's error, so the two make an exact double-double.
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
  let mantissa = 0;
  let lowBits = 0;
  let exponent = 0;
  let digit = bytes[at] - ZERO;
  while (digit >= 0 && digit <= 9) {
    mantissa = mantissa * 10 + digit;
    lowBits = (Math.imul(lowBits, 10) + digit) | 0;
    digit = bytes[++at] - ZERO;
  }
  if (digit === mark - ZERO) {
    const fractionStart = ++at;
    digit = bytes[at] - ZERO;
    while (digit >= 0 && digit <= 9) {
      mantissa = mantissa * 10 + digit;
      lowBits = (Math.imul(lowBits, 10) + digit) | 0;
      digit = bytes[++at] - ZERO;
    }
    exponent = fractionStart - at;
    if (at === digitsStart + 1) return -1;
  } else if (at === digitsStart) {
    return -1;
  }
  const digitsEnd = at;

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

  let value: number;
  if (mantissa < EXACT_INTEGERS && exponent <= 0 && exponent >= -MAX_EXACT_POWER) {
    value = mantissa / EXACT_POWERS[0 - exponent];
  } else {
    const error = (lowBits - (mantissa | 0)) | 0;
    value = mantissa < MAX_REPAIRABLE ? scaleByTen(mantissa, error, exponent) : NaN;
    if (Number.isNaN(value)) value = roundWithEngine(bytes, digitsStart, digitsEnd, exponent);
  }
  target[slot] = value * (1 - 2 * minus);
  return at;
}
