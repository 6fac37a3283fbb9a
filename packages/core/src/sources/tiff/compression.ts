import { concatenate } from '../bytes/byte-buffer';
import { inflate, MOST_PACKING } from '../bytes/gunzip';

/** Each unpacks up to `length` bytes, and gives fewer if the data ends first. */
type Unpack = (
  packed: Uint8Array,
  length: number,
  name: string,
) => Uint8Array | Promise<Uint8Array>;

const CLEAR = 256;
const END = 257;
const FIRST_CODE = 258;
const CODES = 4096;

/** TIFF's LZW. A code stands for a stretch of what was written before, so that is what is kept. */
function unpackLzw(packed: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(length);
  // The stretch for code c runs from starts[c] up to and with starts[c + 1].
  const starts = new Uint32Array(CODES + 1);
  let nextCode = FIRST_CODE;
  let filled = 0;
  let pending = 0;
  let pendingBits = 0;

  for (let at = 0; filled < length;) {
    const bits = Math.min(12, 32 - Math.clz32(nextCode));
    for (; pendingBits < bits && at < packed.length; pendingBits += 8)
      pending = (pending << 8) | packed[at++];
    pendingBits -= bits;
    const code = (pending >> pendingBits) & ((1 << bits) - 1);
    if (pendingBits < 0 || code === END || code >= nextCode) break;
    if (code === CLEAR) {
      nextCode = FIRST_CODE;
      continue;
    }

    if (nextCode <= CODES) starts[nextCode++] = filled;
    if (code < CLEAR) output[filled++] = code;
    else
      for (let from = starts[code]; from <= starts[code + 1]; from++)
        output[filled++] = output[from];
  }
  return output.subarray(0, filled);
}

/** A count n from 0 to 127 copies n + 1 bytes; one from −127 to −1 repeats a byte 1 − n times. */
function unpackPackBits(packed: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(length);
  let filled = 0;
  for (let at = 0; at < packed.length - 1 && filled < length;) {
    const count = (packed[at++] << 24) >> 24;
    if (count >= 0) {
      const literal = packed.subarray(at, at + Math.min(count + 1, length - filled));
      output.set(literal, filled);
      filled += literal.length;
      at += count + 1;
    } else if (count > -128) {
      output.fill(packed[at++], filled, (filled += 1 - count));
    }
  }
  return output.subarray(0, filled);
}

async function unpackDeflate(
  packed: Uint8Array,
  length: number,
  name: string,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let filled = 0;
  for await (const part of inflate([packed], 'deflate', name)) {
    parts.push(part);
    filled += part.length;
    if (filled >= length) break;
  }
  return concatenate(parts);
}

/** By their codes, with the most that each can pack into a byte. */
export const COMPRESSIONS = new Map<number, { unpack: Unpack; mostPacking: number }>([
  [1, { unpack: (packed) => packed, mostPacking: 1 }],
  [5, { unpack: unpackLzw, mostPacking: 2048 }],
  [8, { unpack: unpackDeflate, mostPacking: MOST_PACKING }],
  [32_946, { unpack: unpackDeflate, mostPacking: MOST_PACKING }],
  [32_773, { unpack: unpackPackBits, mostPacking: 64 }],
]);

const OTHER_NAMES: Partial<Record<number, string>> = {
  2: 'fax',
  3: 'fax',
  4: 'fax',
  6: 'JPEG',
  7: 'JPEG',
  34_712: 'JPEG 2000',
  34_925: 'LZMA',
  50_000: 'Zstandard',
};

export function nameOfCompression(code: number): string {
  return `${OTHER_NAMES[code] ?? `number ${code}`} compression`;
}
