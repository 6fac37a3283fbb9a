import { GraticuleError } from '../../errors/graticule-error';
import { cutShort } from '../file-errors';
import type { ByteSource } from './byte-source';
import { type ReadControls, readPart } from './pump';

/** A file at one moment, unpacked if it was gzipped, of which any part can be read. */
export interface FileView {
  /** What errors call it. */
  readonly name: string;
  readonly size: number;
  /**
   * The bytes from `start` up to `end`, which must not be changed. A part that lies beyond `size`
   * is a `corrupt-file` error, before anything is allocated.
   */
  read(start: number, end: number, controls?: ReadControls): Promise<Uint8Array>;
}

/** About the most that a browser gives one array. */
export const MAX_BYTES_AT_ONCE = 2 ** 31 - 2 ** 21;

/** Headers are read in small steps, which should not each be a request. */
const LEAST_READ_BYTES = 1 << 12;

export function tooLargeToHold(name: string): GraticuleError {
  return new GraticuleError(
    'limit-exceeded',
    `${name} would have to be held in memory whole, but is 2 GiB or more. Split the file.`,
  );
}

function checkPart(name: string, size: number, start: number, end: number): void {
  if (!(start >= 0 && start <= end && end <= size)) throw cutShort(name, 'a part of it', end, size);
  if (end - start > MAX_BYTES_AT_ONCE) throw tooLargeToHold(name);
}

export function memoryView(bytes: Uint8Array, name: string): FileView {
  async function read(start: number, end: number): Promise<Uint8Array> {
    checkPart(name, bytes.length, start, end);
    return Promise.resolve(bytes.subarray(start, end));
  }
  return { name, size: bytes.length, read };
}

/** Reads from the source as it is asked. It remembers its last short read. */
export function rangedView(source: ByteSource, size: number): FileView {
  const { name } = source;
  let recent: { start: number; bytes: Uint8Array } = { start: 0, bytes: new Uint8Array(0) };

  async function read(start: number, end: number, controls = {}): Promise<Uint8Array> {
    checkPart(name, size, start, end);
    if (start === end) return new Uint8Array(0);
    if (start >= recent.start && end <= recent.start + recent.bytes.length) {
      return recent.bytes.subarray(start - recent.start, end - recent.start);
    }
    const readEnd = Math.min(size, Math.max(end, start + LEAST_READ_BYTES));
    const { bytes } = await readPart(source, { start, end: readEnd }, controls);
    if (bytes.length < end - start) {
      throw new GraticuleError('read-failed', `${name} shrank while it was read. Refresh it.`);
    }
    if (bytes.length <= LEAST_READ_BYTES) recent = { start, bytes };
    return bytes.subarray(0, end - start);
  }
  return { name, size, read };
}

/** The bytes of `file` from `offset` on, as a file of their own. */
export function partOf(file: FileView, offset: number, size: number, name: string): FileView {
  async function read(start: number, end: number, controls?: ReadControls): Promise<Uint8Array> {
    checkPart(name, size, start, end);
    return file.read(offset + start, offset + end, controls);
  }
  return { name, size, read };
}
