import type { DecodedPng } from 'fast-png';
import { attributeFields } from '../binary/array-field';
import { dataViewOf } from '../binary/number-types';
import { hasSignature } from '../bytes/byte-buffer';
import type { FileView } from '../bytes/file-view';
import { inflate } from '../bytes/gunzip';
import { corruptFile, cutShort, unsupportedFeature } from '../file-errors';
import type { FileContents, OpenContext } from '../format';
import { decodePng } from './decode-png';
import { applyPalette, unpackBits } from './packed-pixels';
import { checkPictureSize, pictureFields, type Pixels } from './picture';

/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
const SIGNATURE_BYTES = 8;

/** The data of each IDAT chunk. */
function packedParts(bytes: Uint8Array, name: string): Uint8Array[] {
  const parts: Uint8Array[] = [];
  for (let at = SIGNATURE_BYTES; ;) {
    const end = at + 12 + (at + 4 <= bytes.length ? dataViewOf(bytes).getUint32(at) : 0);
    if (end > bytes.length) throw cutShort(name, 'a chunk', end, bytes.length);
    if (hasSignature(bytes, 'IEND', at + 4)) return parts;
    if (hasSignature(bytes, 'IDAT', at + 4)) parts.push(bytes.subarray(at + 8, end - 4));
    at = end;
  }
}

/** The decoder allocates what the header says, so the data is first seen to be of that size. Gives the count of pixels. */
async function checkSize(
  bytes: Uint8Array,
  name: string,
  signal: AbortSignal | undefined,
): Promise<number> {
  if (!hasSignature(bytes, '\x89PNG\r\n\x1a\n\0\0\0\rIHDR')) {
    throw corruptFile(name, 'it does not begin as a PNG picture does');
  }
  const parts = packedParts(bytes, name);
  const [width, height] = [16, 20].map((at) => dataViewOf(bytes).getUint32(at));
  const [depth, channels, isInterlaced] = [bytes[24], CHANNELS.at(bytes[25]) ?? 0, bytes[28] === 1];
  if (isInterlaced && depth < 8) {
    throw unsupportedFeature(name, `interlacing at ${depth} bits`, 'Save it without interlacing.');
  }

  // Each row has a byte for its filter; interlacing makes up to twice the rows.
  const least = height * (1 + Math.ceil((width * channels * depth) / 8));
  const most = isInterlaced ? least + height + 8 : least;
  checkPictureSize(name, width, height, channels);
  let length = 0;
  for await (const part of inflate(parts, 'deflate', name)) {
    signal?.throwIfAborted();
    length += part.length;
    if (length > most) break;
  }
  if (length < least || length > most) {
    throw corruptFile(name, `its data is not that of ${width} × ${height} pixels`);
  }
  return width * height;
}

function pixelsOf({ width, height, depth, channels, data, palette }: DecodedPng): Pixels {
  const rows = {
    rowLength: width,
    rowCount: height,
    rowBytes: Math.ceil((width * depth) / 8),
    bits: depth,
  };
  const samples = depth < 8 ? unpackBits(data, rows) : data;
  // A picture in full colour may suggest a palette, which it does not use.
  if (!palette || channels > 1) return { samples, channels };
  return {
    samples: applyPalette(samples, palette.flat(), palette[0].length),
    channels: palette[0].length,
  };
}

/** A PNG picture, with every bit that it stores. */
export async function openPng(file: FileView, context: OpenContext): Promise<FileContents> {
  const bytes = await file.read(0, file.size, context);
  const pixelCount = await checkSize(bytes, file.name, context.signal);
  const png = await decodePng(bytes, pixelCount, context.signal);
  const pixels = pixelsOf(png);
  const { width, height, text } = png;
  const picture = { width, height, hasAlpha: pixels.channels % 2 === 0, pixels: () => pixels };
  return { fields: [...pictureFields(picture), ...attributeFields(text)] };
}
