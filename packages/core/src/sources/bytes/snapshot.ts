import { areEqualBytes, concatenate } from './byte-buffer';
import type { ByteSource } from './byte-source';
import {
  type FileView,
  MAX_BYTES_AT_ONCE,
  memoryView,
  rangedView,
  tooLargeToHold,
} from './file-view';
import { unpack } from './gunzip';
import { type FileStatus, type ReadOptions, readPart, readSlices } from './pump';

/** What became of a file. It has `grown` if its earlier bytes are, to all appearances, still there. */
export type FileChange = 'none' | 'grown' | 'replaced';

/** A view of a file, with what is needed to tell later whether it is still that file. */
export interface Snapshot {
  source: ByteSource;
  view: FileView;
  isGzipped: boolean;
  status: FileStatus;
  /** The last stored bytes of a file that is read in parts; or all of one that is held. */
  known: Uint8Array;
}

const TAIL_BYTES = 256;

function isHeld({ isGzipped, status }: Pick<Snapshot, 'isGzipped' | 'status'>): boolean {
  return isGzipped || status.size === undefined;
}

async function readWhole(
  source: ByteSource,
  isGzipped: boolean,
  options: ReadOptions,
): Promise<Uint8Array> {
  const stored = readSlices(source, { start: 0 }, options);
  const chunks = isGzipped
    ? (await unpack(stored, source.name, options.maxUnpackedBytes)).chunks
    : stored;
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MAX_BYTES_AT_ONCE) throw tooLargeToHold(source.name);
    parts.push(chunk);
  }
  return concatenate(parts);
}

/** `status` is what the source has just said of the file. */
export async function takeSnapshot(
  source: ByteSource,
  status: FileStatus,
  isGzipped: boolean,
  options: ReadOptions,
): Promise<Snapshot> {
  const { size = 0 } = status;
  if (isHeld({ isGzipped, status })) {
    const known = await readWhole(source, isGzipped, options);
    return { source, view: memoryView(known, source.name), isGzipped, status, known };
  }
  const tail = { start: Math.max(0, size - TAIL_BYTES), end: size };
  const hasTail = source.canChange && size > 0;
  const known = hasTail
    ? (await readPart(source, tail, { signal: options.signal })).bytes
    : new Uint8Array(0);
  return { source, view: rangedView(source, size), isGzipped, status, known };
}

/** A file's first `length` bytes, and its status. */
export function peek(
  source: ByteSource,
  length: number,
  signal: AbortSignal | undefined,
): ReturnType<typeof readPart> {
  return readPart(source, { start: 0, end: length, needsSize: true }, { signal });
}

async function renewHeld(old: Snapshot, options: ReadOptions): Promise<[Snapshot, FileChange]> {
  const { status } = await peek(old.source, 1, options.signal);
  // A time in whole seconds, with no size, cannot tell two writes apart.
  const isKnownSame =
    status.size !== undefined &&
    status.stamp !== undefined &&
    JSON.stringify(status) === JSON.stringify(old.status);
  if (isKnownSame) return [old, 'none'];

  const next = await takeSnapshot(old.source, status, old.isGzipped, options);
  const isKept = isHeld(next) && areEqualBytes(old.known, next.known.subarray(0, old.known.length));
  if (!isKept) return [next, 'replaced'];
  return next.view.size > old.view.size ? [next, 'grown'] : [{ ...old, status }, 'none'];
}

/** The file as it is now, and how that differs from `old`. */
export async function renewSnapshot(
  old: Snapshot,
  options: ReadOptions,
): Promise<[Snapshot, FileChange]> {
  if (!old.source.canChange) return [old, 'none'];
  if (isHeld(old)) return renewHeld(old, options);

  const { size } = old.view;
  const tail = { start: size - old.known.length, end: Math.max(1, size), needsSize: true };
  const { bytes, status } = await readPart(old.source, tail, { signal: options.signal });
  const isKept =
    status.identity === old.status.identity && areEqualBytes(old.known, bytes.subarray(0, size));
  const isUnwritten = size === 0 || status.stamp === old.status.stamp;
  if (isKept && status.size === size && isUnwritten) return [old, 'none'];

  const next = await takeSnapshot(old.source, status, false, options);
  return [next, isKept && next.view.size > size ? 'grown' : 'replaced'];
}
