import { dataViewOf } from '../binary/number-types';
import { decodeString } from '../binary/stored-text';
import { concatenate, hasSignature } from '../bytes/byte-buffer';
import {
  type FileView,
  MAX_BYTES_AT_ONCE,
  memoryView,
  partOf,
  tooLargeToHold,
} from '../bytes/file-view';
import { inflate, MOST_PACKING, tooLargeUnpacked } from '../bytes/gunzip';
import type { ReadControls } from '../bytes/pump';
import { corruptFile, cutShort, unsupportedFeature } from '../file-errors';

export interface ZipEntry {
  name: string;
  method: number;
  isEncrypted: boolean;
  checksum: number;
  packedSize: number;
  size: number;
  headerOffset: number;
}

const STORED = 0;
const DEFLATED = 8;
/** A field of 32 bits that has this value has its real one among the ZIP64 extras. */
const OVERFLOWED = 0xffffffff;
const END_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const STEP_BYTES = 1 << 16;
const GZIP_HEADER = [0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0];

async function readDirectory(file: FileView, controls: ReadControls): Promise<Uint8Array> {
  const tail = await file.read(
    Math.max(0, file.size - END_BYTES - LONGEST_COMMENT),
    file.size,
    controls,
  );
  let end = tail.length - END_BYTES;
  while (end >= 0 && !(tail[end] === 0x50 && hasSignature(tail, 'PK\x05\x06', end))) end--;
  if (end < 0) throw corruptFile(file.name, 'it is cut short, as it has no list of its members');

  const view = dataViewOf(tail);
  let [length, start] = [view.getUint32(end + 12, true), view.getUint32(end + 16, true)];
  if (hasSignature(tail, 'PK\x06\x07', end - 20)) {
    const at = Number(view.getBigUint64(end - 12, true));
    const wide = dataViewOf(await file.read(at, at + 56, controls));
    [length, start] = [Number(wide.getBigUint64(40, true)), Number(wide.getBigUint64(48, true))];
  }
  return file.read(start, start + length, controls);
}

function widen(narrow: number[], extras: Uint8Array): number[] {
  const view = dataViewOf(extras);
  let at = 0;
  while (at + 4 <= extras.length && view.getUint16(at, true) !== 1)
    at += 4 + view.getUint16(at + 2, true);
  let next = at - 4;
  return narrow.map((value) =>
    value === OVERFLOWED ? Number(view.getBigUint64((next += 8), true)) : value,
  );
}

export async function listZip(file: FileView, controls: ReadControls): Promise<ZipEntry[]> {
  const directory = await readDirectory(file, controls);
  const view = dataViewOf(directory);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < directory.length;) {
    if (!hasSignature(directory, 'PK\x01\x02', at) || at + 46 > directory.length) {
      throw corruptFile(file.name, 'its list of members is malformed');
    }
    const short = (offset: number): number => view.getUint16(at + offset, true);
    const long = (offset: number): number => view.getUint32(at + offset, true);
    const nameEnd = at + 46 + short(28);
    const extras = directory.subarray(nameEnd, nameEnd + short(30));
    const [size, packedSize, headerOffset] = widen([long(24), long(20), long(42)], extras);
    const name = decodeString(directory.subarray(at + 46, nameEnd));
    const isEncrypted = (short(8) & 1) === 1;
    entries.push({
      name,
      method: short(10),
      isEncrypted,
      checksum: long(16),
      packedSize,
      size,
      headerOffset,
    });
    at = nameEnd + short(30) + short(32);
  }
  return entries;
}

/** A member's deflate data wrapped as gzip, whose decoder then checks its sum and its size. */
async function* asGzip(
  packed: FileView,
  entry: ZipEntry,
  { signal }: ReadControls,
): AsyncGenerator<Uint8Array> {
  yield Uint8Array.from(GZIP_HEADER);
  for (
    let at = 0, step = STEP_BYTES / 16;
    at < packed.size;
    at += step, step = Math.min(4 * step, 64 * STEP_BYTES)
  ) {
    const part = await packed.read(at, Math.min(packed.size, at + step), { signal });
    for (let from = 0; from < part.length; from += STEP_BYTES)
      yield part.subarray(from, from + STEP_BYTES);
  }
  yield new Uint8Array(Uint32Array.of(entry.checksum, entry.size).buffer);
}

/** Its first bytes are unpacked for a read near its start, and all of it for any other. */
function unpackedView(packed: FileView, entry: ZipEntry, limit: number): FileView {
  const { name } = packed;
  const { size } = entry;
  let held = memoryView(new Uint8Array(0), name);

  async function unpackTo(end: number, controls: ReadControls): Promise<FileView> {
    const isWhole = end > STEP_BYTES || size <= STEP_BYTES;
    if (isWhole && size > limit) throw tooLargeUnpacked(name, limit);
    if (isWhole && size > MAX_BYTES_AT_ONCE) throw tooLargeToHold(name);
    const parts: Uint8Array[] = [];
    let length = 0;
    for await (const part of inflate(asGzip(packed, entry, controls), 'gzip', name)) {
      controls.signal?.throwIfAborted();
      parts.push(part);
      length += part.length;
      if (length > size) throw corruptFile(name, 'it unpacks to more than it says');
      if (!isWhole && length >= end) break;
    }
    return memoryView(concatenate(parts), name);
  }
  async function read(
    start: number,
    end: number,
    controls: ReadControls = {},
  ): Promise<Uint8Array> {
    const view = end > held.size ? await unpackTo(end, controls) : held;
    if (view.size > held.size) held = view;
    return view.read(start, end);
  }
  return { name, size, read };
}

/** A member as a file of its own. One that is not packed is read in place. */
export async function openMember(
  file: FileView,
  entry: ZipEntry,
  context: ReadControls & { maxUnpackedBytes: number },
): Promise<FileView> {
  const { method, headerOffset, packedSize, size } = entry;
  const name = `${file.name}: ${entry.name}`;
  if (entry.isEncrypted || (method !== STORED && method !== DEFLATED)) {
    const feature = entry.isEncrypted ? 'a password' : `the zip method ${method}`;
    throw unsupportedFeature(name, feature, 'Save it with numpy.savez_compressed.');
  }
  const header = dataViewOf(
    await file.read(headerOffset, headerOffset + 30, { signal: context.signal }),
  );
  const start = headerOffset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  if (start + packedSize > file.size)
    throw cutShort(file.name, entry.name, start + packedSize, file.size);
  if (size > MOST_PACKING * packedSize)
    throw corruptFile(name, `${packedSize} bytes cannot unpack to ${size}`);

  const packed = partOf(file, start, packedSize, name);
  return method === STORED ? packed : unpackedView(packed, entry, context.maxUnpackedBytes);
}
