import { calibrate } from '../binary/calibration';
import { decodeNumbers, type NumberType } from '../binary/number-types';
import { numberOf, type Hdu } from './hdus';

/** The keywords that scale stored numbers, and that name the one which stands for none. */
export type ScalingKeys = readonly [scale: string, zero: string, blank: string];

/** Turns stored numbers into physical values: zero + scale · stored. */
export function numberDecoder(
  hdu: Hdu,
  type: NumberType,
  [scaleKey, zeroKey, blankKey]: ScalingKeys,
): (bytes: Uint8Array) => Float64Array {
  const scale = numberOf(hdu, scaleKey) ?? 1;
  const offset = numberOf(hdu, zeroKey) ?? 0;
  // The standard allows a blank only as an integer, and only for integers.
  const hasBlank = hdu.integers.has(blankKey) && !type.startsWith('float');
  const missing = hasBlank ? [numberOf(hdu, blankKey) ?? NaN] : [];
  if (type !== 'int64' || scale !== 1 || offset !== 2 ** 63) {
    return (bytes) => calibrate(decodeNumbers(bytes, type, false), { scale, offset, missing });
  }
  // Unsigned 64-bit integers: adding 2⁶³ in doubles would round the small ones away.
  const unsigned = { scale, offset: 0, missing: missing.map((blank) => blank + offset) };
  return (bytes) => {
    const flipped = bytes.map((byte, at) => (at % 8 === 0 ? byte ^ 0x80 : byte));
    return calibrate(decodeNumbers(flipped, 'uint64', false), unsigned);
  };
}
