import { numberType } from '../binary/number-types';
import type { FileView } from '../bytes/file-view';
import { Pacer } from '../bytes/pacer';
import { corruptFile, cutShort, unsupportedFeature } from '../file-errors';
import { applyPalette } from '../pictures/packed-pixels';
import { checkPictureSize, type Pixels } from '../pictures/picture';
import { BLOCK_LENGTH } from '../read-samples';
import { type BlockFormat, decodeBlock, PREDICTOR, rowBytesOf } from './block';
import { COMPRESSIONS, nameOfCompression } from './compression';
import { type Directory, TAG } from './directories';

const PHOTOMETRIC = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3 };
const SAMPLE_KINDS = ['uint', 'int', 'float'] as const;
const SEPARATE_PLANES = 2;
const ADVICE = 'Save it in grey or RGB, with LZW, Deflate or no compression.';
/** Strips that lie one after another are read together, up to this many bytes. */
const READ_AHEAD_BYTES = 1 << 20;

/** A strip or a tile, and the pixel and the channel at which it begins. */
interface Block {
  start: number;
  end: number;
  x: number;
  y: number;
  channel: number;
  rows: number;
}

export interface Page {
  width: number;
  height: number;
  channels: number;
  photometric: number;
  format: BlockFormat;
  compression: NonNullable<ReturnType<typeof COMPRESSIONS.get>>;
  blocks: Block[];
}

async function readFormat(
  tags: Directory,
  name: string,
  signal?: AbortSignal,
): Promise<Omit<BlockFormat, 'channels' | 'rowLength'>> {
  const depths = await tags.numbers(TAG.bitsPerSample, signal);
  const bits = depths.at(0) ?? 1;
  const kind = SAMPLE_KINDS.at(((await tags.numbers(TAG.sampleFormat, signal)).at(0) || 1) - 1);
  const type = kind && numberType(kind, bits / 8);
  const isPacked = kind === 'uint' && bits >= 1 && bits < 16;
  if (!(type ?? isPacked) || depths.some((depth) => depth !== bits)) {
    throw unsupportedFeature(
      name,
      `${kind ?? 'complex'} samples of ${depths.slice(0, 4).join(', ')} bits`,
      'Save 8, 16 or 32 bits, or floats.',
    );
  }
  const predictor = tags.number(TAG.predictor, PREDICTOR.none);
  const isUndoable =
    type && (predictor === PREDICTOR.floats || (predictor === PREDICTOR.integers && bits <= 32));
  if (predictor !== PREDICTOR.none && !isUndoable) {
    throw unsupportedFeature(
      name,
      `the predictor ${predictor} at ${bits} bits`,
      'Save it with none.',
    );
  }
  return { bits, type, predictor, isLittleEndian: tags.isLittleEndian };
}

/** Checks that a page can be read, and that the file holds all of it. No pixel is read. */
export async function describePage(
  file: FileView,
  tags: Directory,
  signal?: AbortSignal,
): Promise<Page> {
  const { name, size } = file;
  const [width, height] = [tags.number(TAG.width, 0), tags.number(TAG.height, 0)];
  const channels = tags.number(TAG.samplesPerPixel, 1);
  const code = tags.number(TAG.compression, 1);
  const compression = COMPRESSIONS.get(code);
  const photometric = tags.number(TAG.photometric, PHOTOMETRIC.blackIsZero);
  if (!compression) throw unsupportedFeature(name, nameOfCompression(code), ADVICE);
  if (photometric > PHOTOMETRIC.palette)
    throw unsupportedFeature(name, `the colour model ${photometric}`, ADVICE);

  const isTiled = tags.has(TAG.tileOffsets);
  const blockWidth = isTiled ? tags.number(TAG.tileWidth, 0) : width;
  const blockHeight = isTiled
    ? tags.number(TAG.tileHeight, 0)
    : Math.min(height, tags.number(TAG.rowsPerStrip, 0) || height);
  const planes = tags.number(TAG.planarConfiguration, 1) === SEPARATE_PLANES ? channels : 1;
  const format = {
    ...(await readFormat(tags, name, signal)),
    channels: channels / planes,
    rowLength: (blockWidth * channels) / planes,
  };
  const [across, down] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
  const offsets = await tags.numbers(isTiled ? TAG.tileOffsets : TAG.stripOffsets, signal);
  const counts = await tags.numbers(isTiled ? TAG.tileByteCounts : TAG.stripByteCounts, signal);
  const leastChannels = photometric === PHOTOMETRIC.rgb ? 3 : 1;
  const blockCount = across * down * planes;
  if (!(blockCount >= 1 && blockCount <= offsets.length && channels >= leastChannels)) {
    throw corruptFile(name, `its tags do not describe a picture of ${width} × ${height} pixels`);
  }
  const claimedBytes = blockCount * (isTiled ? blockHeight : height / down) * rowBytesOf(format);
  if (claimedBytes > compression.mostPacking * size) {
    throw corruptFile(
      name,
      `it is cut short, as its ${size} bytes cannot hold ${width} × ${height} pixels`,
    );
  }
  checkPictureSize(name, across * blockWidth, Math.max(height, blockHeight), channels);

  const blocks = Array.from(offsets.subarray(0, blockCount), (start, index): Block => {
    const y = (Math.floor(index / across) % down) * blockHeight;
    const rows = Math.min(blockHeight, height - y);
    const end = start + (code === 1 ? rows * rowBytesOf(format) : (counts.at(index) ?? 0));
    if (end > size) throw cutShort(name, 'its pixels', end, size);
    return {
      start,
      end,
      x: (index % across) * blockWidth,
      y,
      channel: Math.floor(index / (across * down)),
      rows,
    };
  });
  return { width, height, channels, photometric, format, compression, blocks };
}

function place(
  block: Block,
  samples: ArrayLike<number>,
  page: Page,
  target: Float32Array | Float64Array,
): void {
  const { width, channels, format } = page;
  const length = Math.min(format.rowLength, (width - block.x) * format.channels);
  const step = channels / format.channels;
  for (let row = 0; row < block.rows; row++) {
    const first = ((block.y + row) * width + block.x) * channels + block.channel;
    for (let i = 0; i < length; i++) target[first + i * step] = samples[row * format.rowLength + i];
  }
}

/** A page's samples as they are stored: a white of zero is not turned round. */
export async function decodePage(
  file: FileView,
  tags: Directory,
  signal?: AbortSignal,
): Promise<Pixels> {
  const page = await describePage(file, tags, signal);
  const { width, height, channels, format, blocks, photometric } = page;
  const fitsFloats = format.bits <= 16 || format.type === 'float32';
  const samples = new (fitsFloats ? Float32Array : Float64Array)(width * height * channels);
  const rowBytes = rowBytesOf(format);
  const rowsAtOnce = Math.ceil(BLOCK_LENGTH / format.rowLength);
  const pacer = new Pacer(signal);
  let held: { start: number; bytes: Uint8Array } = { start: 0, bytes: new Uint8Array(0) };

  for (const block of blocks) {
    const { start, end } = block;
    if (start < held.start || end > held.start + held.bytes.length) {
      const ahead = Math.min(start + READ_AHEAD_BYTES, blocks[blocks.length - 1].end);
      held = { start, bytes: await file.read(start, Math.max(end, ahead), { signal }) };
    }
    const length = block.rows * rowBytes;
    const packed = held.bytes.subarray(start - held.start, end - held.start);
    const bytes = await page.compression.unpack(packed, length, file.name);
    if (bytes.length < length)
      throw corruptFile(file.name, `its pixels end early, from row ${block.y} on`);
    for (let row = 0; row < block.rows; row += rowsAtOnce) {
      const rows = Math.min(rowsAtOnce, block.rows - row);
      const part = bytes.subarray(row * rowBytes, (row + rows) * rowBytes);
      place({ ...block, y: block.y + row, rows }, decodeBlock(part, format), page, samples);
      await pacer.step();
    }
  }
  if (photometric !== PHOTOMETRIC.palette || channels > 1) {
    return { samples, channels, isColour: photometric === PHOTOMETRIC.rgb };
  }

  // All the reds come first, then the greens and the blues, each of 16 bits.
  const map = await tags.numbers(TAG.colorMap, signal);
  const palette = map.map((_, i) => map[(i % 3) * (map.length / 3) + Math.floor(i / 3)] >> 8);
  return { samples: applyPalette(samples, palette, 3), channels: 3 };
}
