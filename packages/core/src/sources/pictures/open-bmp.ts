import { dataViewOf } from '../binary/number-types';
import { hasSignature } from '../bytes/byte-buffer';
import type { FileView } from '../bytes/file-view';
import { MOST_PACKING } from '../bytes/gunzip';
import { Pacer } from '../bytes/pacer';
import { corruptFile, cutShort, unsupportedFeature } from '../file-errors';
import type { FileContents, OpenContext } from '../format';
import { applyPalette, unpackBits } from './packed-pixels';
import { BOTTOM_UP, checkPictureSize, pictureFields, type Pixels } from './picture';

const FILE_HEADER_BYTES = 14;
/** The header of OS/2, whose sizes have 16 bits and whose colours three bytes. */
const CORE_HEADER_BYTES = 12;
const MASKS_OFFSET = 54;
const COMPRESSION = { none: 0, runs8: 1, runs4: 2, masks: 3 };

interface Header {
  headerBytes: number;
  dataOffset: number;
  width: number;
  height: number;
  isTopDown: boolean;
  bits: number;
  compression: number;
  rowBytes: number;
}

function readHeader(bytes: Uint8Array, name: string): Header {
  if (!hasSignature(bytes, 'BM'))
    throw corruptFile(name, 'it does not begin as a BMP picture does');
  const view = dataViewOf(bytes);
  const headerBytes =
    bytes.length < 18 ? CORE_HEADER_BYTES : view.getUint32(FILE_HEADER_BYTES, true);
  const isCore = headerBytes === CORE_HEADER_BYTES;
  const headerEnd = FILE_HEADER_BYTES + (isCore ? headerBytes : Math.max(40, headerBytes));
  if (headerEnd > bytes.length) throw cutShort(name, 'its header', headerEnd, bytes.length);

  const width = isCore ? view.getUint16(18, true) : view.getInt32(18, true);
  const signedHeight = isCore ? view.getUint16(20, true) : view.getInt32(22, true);
  const bits = view.getUint16(isCore ? 24 : 28, true);
  const compression = isCore ? COMPRESSION.none : view.getUint32(30, true);
  if (width <= 0 || signedHeight === 0 || ![1, 2, 4, 8, 16, 24, 32].includes(bits)) {
    throw corruptFile(
      name,
      `there is no picture of ${width} × ${signedHeight} pixels of ${bits} bits`,
    );
  }
  if (compression > COMPRESSION.masks) {
    throw unsupportedFeature(name, `the BMP compression ${compression}`, 'Save it as PNG.');
  }
  return {
    headerBytes,
    dataOffset: view.getUint32(10, true),
    width,
    height: Math.abs(signedHeight),
    isTopDown: signedHeight < 0,
    bits,
    compression,
    rowBytes: 4 * Math.ceil((width * bits) / 32),
  };
}

/** Indices that are stored as runs: a count and a value, or a zero and then an escape. */
function expandRuns(data: Uint8Array, { width, height, bits }: Header, name: string): Uint8Array {
  const indices = new Uint8Array(width * height);
  let [x, y] = [0, 0];
  function put(count: number, byteAt: (index: number) => number): void {
    for (let i = 0; i < count && x < width; i++) {
      indices[y * width + x++] =
        bits === 8 ? byteAt(i) : (byteAt(i >> 1) >> (i % 2 === 0 ? 4 : 0)) & 15;
    }
  }
  for (let at = 0; y < height;) {
    if (at + 2 > data.length) throw corruptFile(name, 'it is cut short, as its runs have no end');
    const [count, code] = [data[at++], data[at++]];
    if (count > 0) put(count, () => code);
    else if (code === 0) [x, y] = [0, y + 1];
    else if (code === 1) break;
    else if (code === 2) [x, y] = [x + data[at++], y + data[at++]];
    else {
      put(code, (i) => data[at + i]);
      at += 2 * Math.ceil((code * bits) / 16);
    }
  }
  return indices;
}

function indexedPixels(bytes: Uint8Array, header: Header, name: string): Pixels {
  const { headerBytes, dataOffset, width, height, bits, rowBytes } = header;
  const entryBytes = headerBytes === CORE_HEADER_BYTES ? 3 : 4;
  const stored = bytes.subarray(FILE_HEADER_BYTES + headerBytes, dataOffset);
  // Blue comes first in the file.
  const palette = new Uint8Array(3 << bits).map(
    (_, i) => stored[Math.floor(i / 3) * entryBytes + 2 - (i % 3)],
  );
  const data = bytes.subarray(dataOffset);
  const indices =
    header.compression === COMPRESSION.none
      ? unpackBits(data, { rowLength: width, rowCount: height, rowBytes, bits })
      : expandRuns(data, header, name);
  return { samples: applyPalette(indices, palette, 3), channels: 3 };
}

/** The bits of a pixel that hold its red, its green, its blue and any alpha. */
function masksOf(bytes: Uint8Array, { compression, bits, headerBytes }: Header): number[] {
  if (compression !== COMPRESSION.masks)
    return bits === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  const masks = [0, 4, 8, 12]
    .slice(0, headerBytes >= 56 ? 4 : 3)
    .map((at) => dataViewOf(bytes).getUint32(MASKS_OFFSET + at, true));
  return masks[3] === 0 ? masks.slice(0, 3) : masks;
}

/** Each colour is scaled to run from 0 to 255. */
async function directPixels(bytes: Uint8Array, header: Header, pacer: Pacer): Promise<Pixels> {
  const { dataOffset, width, height, bits, rowBytes } = header;
  const masks = masksOf(bytes, header);
  const samples = new Uint8Array(width * height * masks.length);
  let filled = 0;
  for (let y = 0; y < height; y++) {
    await pacer.step();
    for (let x = 0; x < width; x++) {
      const at = dataOffset + y * rowBytes + (x * bits) / 8;
      let pixel = 0;
      for (let byte = 0; byte < bits / 8; byte++) pixel |= bytes[at + byte] << (8 * byte);
      for (const mask of masks)
        samples[filled++] = Math.round((255 * ((pixel & mask) >>> 0)) / mask);
    }
  }
  return { samples, channels: masks.length };
}

/** A Windows bitmap: with a palette, in runs, or in full colour. */
export async function openBmp(file: FileView, context: OpenContext): Promise<FileContents> {
  const { name, size } = file;
  const bytes = await file.read(0, size, context);
  const header = readHeader(bytes, name);
  const { width, height, bits, compression, dataOffset, rowBytes } = header;
  const isInRuns = bits <= 8 && compression !== COMPRESSION.none;
  const end =
    dataOffset + (isInRuns ? Math.ceil((width * height) / MOST_PACKING) : height * rowBytes);
  if (end > size) throw cutShort(name, `its ${width} × ${height} pixels`, end, size);
  checkPictureSize(name, width, height, 4);

  const pixels =
    bits <= 8
      ? indexedPixels(bytes, header, name)
      : await directPixels(bytes, header, new Pacer(context.signal));
  const orientation = header.isTopDown ? 1 : BOTTOM_UP;
  const hasAlpha = pixels.channels === 4;
  return { fields: pictureFields({ width, height, orientation, hasAlpha, pixels: () => pixels }) };
}
