import {
  decodeNumbers,
  NUMBER_BYTES,
  type NumberType,
  toLittleEndian,
} from '../binary/number-types';
import { unpackBits } from '../pictures/packed-pixels';

/** How the samples of a strip or a tile are written. */
export interface BlockFormat {
  bits: number;
  /** `undefined` where a sample is no whole number of bytes. */
  type: NumberType | undefined;
  isLittleEndian: boolean;
  predictor: number;
  /** The samples of one pixel that the block holds, and those of one of its rows. */
  channels: number;
  rowLength: number;
}

export const PREDICTOR = { none: 1, integers: 2, floats: 3 };

const UNSIGNED = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array };

export function rowBytesOf({ rowLength, bits }: BlockFormat): number {
  return Math.ceil((rowLength * bits) / 8);
}

/** Turns differences from the pixel before back into values, which wrap round as they did. */
function accumulate(
  values: Uint8Array | Uint16Array | Uint32Array,
  rowLength: number,
  channels: number,
): void {
  for (let row = 0; row < values.length; row += rowLength) {
    for (let at = row + channels; at < row + rowLength; at++) values[at] += values[at - channels];
  }
}

/** A row of floats is stored as all their highest bytes, then the next, …, and that as differences. */
function undoFloatPredictor(stored: Uint8Array, format: BlockFormat, size: number): Uint8Array {
  const { rowLength, channels } = format;
  const rowBytes = rowLength * size;
  const planes = new Uint8Array(stored);
  accumulate(planes, rowBytes, channels);
  return planes.map((_, at) => {
    const inRow = at % rowBytes;
    return planes[at - inRow + (inRow % size) * rowLength + Math.floor(inRow / size)];
  });
}

/** The samples of whole rows. */
export function decodeBlock(bytes: Uint8Array, format: BlockFormat): ArrayLike<number> {
  const { type, bits, rowLength, channels, predictor, isLittleEndian } = format;
  const rowBytes = rowBytesOf(format);
  if (!type)
    return unpackBits(bytes, { rowLength, rowCount: bytes.length / rowBytes, rowBytes, bits });

  const size = NUMBER_BYTES[type];
  if (predictor === PREDICTOR.none) return decodeNumbers(bytes, type, isLittleEndian);
  if (predictor === PREDICTOR.floats)
    return decodeNumbers(undoFloatPredictor(bytes, format, size), type, false);
  const buffer = toLittleEndian(bytes, size, isLittleEndian);
  accumulate(new UNSIGNED[size as keyof typeof UNSIGNED](buffer), rowLength, channels);
  return decodeNumbers(new Uint8Array(buffer), type, true);
}
