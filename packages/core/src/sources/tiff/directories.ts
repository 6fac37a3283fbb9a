import { decodeNumbers, NUMBER_BYTES, type NumberType } from '../binary/number-types';
import { decodeString } from '../binary/stored-text';
import type { FileView } from '../bytes/file-view';
import { Pacer } from '../bytes/pacer';
import { corruptFile, cutShort } from '../file-errors';

export const TAG = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  description: 270,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  predictor: 317,
  colorMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  extraSamples: 338,
  sampleFormat: 339,
};

/** By their codes, the types in which the tags above come. Text is of bytes. */
const TYPES: Partial<Record<number, NumberType>> = {
  1: 'uint8',
  2: 'uint8',
  3: 'uint16',
  4: 'uint32',
  16: 'uint64',
};
const MOST_DIRECTORIES = 1 << 20;

interface Entry {
  type: NumberType;
  /** Its values, if they fit in the entry; or else where they lie in the file. */
  values: Uint8Array | { start: number; end: number };
}

/** The tags of one page. */
export class Directory {
  readonly isLittleEndian: boolean;
  readonly #file: FileView;
  readonly #entries: Map<number, Entry>;

  constructor(file: FileView, isLittleEndian: boolean, entries: Map<number, Entry>) {
    this.isLittleEndian = isLittleEndian;
    this.#file = file;
    this.#entries = entries;
  }

  has(tag: number): boolean {
    return this.#entries.has(tag);
  }

  /** A tag that has one value. */
  number(tag: number, fallback: number): number {
    const entry = this.#entries.get(tag);
    if (!(entry?.values instanceof Uint8Array)) return fallback;
    return decodeNumbers(entry.values, entry.type, this.isLittleEndian).at(0) ?? fallback;
  }

  async numbers(tag: number, signal: AbortSignal | undefined): Promise<Float64Array> {
    const type = this.#entries.get(tag)?.type ?? 'uint8';
    return decodeNumbers(await this.#bytes(tag, signal), type, this.isLittleEndian);
  }

  async text(tag: number, signal: AbortSignal | undefined): Promise<string> {
    return decodeString(await this.#bytes(tag, signal));
  }

  async #bytes(tag: number, signal: AbortSignal | undefined): Promise<Uint8Array> {
    const values = this.#entries.get(tag)?.values ?? new Uint8Array(0);
    return values instanceof Uint8Array
      ? values
      : this.#file.read(values.start, values.end, { signal });
  }
}

/** The directory of each page of a TIFF or a BigTIFF file. */
export async function readDirectories(
  file: FileView,
  signal: AbortSignal | undefined,
): Promise<Directory[]> {
  const { name, size } = file;
  function read(start: number, length: number): Promise<Uint8Array> {
    if (start + length > size) throw cutShort(name, 'a list of tags', start + length, size);
    return file.read(start, start + length, { signal });
  }
  const opening = await read(0, 4);
  const isLittle = opening[0] === 0x49;
  const integer = (bytes: Uint8Array, at: number, type: NumberType): number =>
    decodeNumbers(bytes.subarray(at, at + NUMBER_BYTES[type]), type, isLittle)[0];
  const version = integer(opening, 2, 'uint16');
  if (version !== 42 && version !== 43)
    throw corruptFile(name, 'it does not begin as a TIFF file does');

  const [pointer, counter] =
    version === 43 ? (['uint64', 'uint64'] as const) : (['uint32', 'uint16'] as const);
  const pointerBytes = NUMBER_BYTES[pointer];
  const entryBytes = 4 + 2 * pointerBytes;

  function readEntries(table: Uint8Array): Map<number, Entry> {
    const entries = new Map<number, Entry>();
    for (let at = 0; at + entryBytes <= table.length; at += entryBytes) {
      const type = TYPES[integer(table, at + 2, 'uint16')];
      if (!type) continue;
      const length = integer(table, at + 4, pointer) * NUMBER_BYTES[type];
      const place = at + 4 + pointerBytes;
      const start = integer(table, place, pointer);
      const values =
        length <= pointerBytes
          ? table.slice(place, place + length)
          : { start, end: start + length };
      entries.set(integer(table, at, 'uint16'), { type, values });
    }
    return entries;
  }

  const directories = new Map<number, Directory>();
  const pacer = new Pacer(signal);
  let tableBytes = 0;
  for (let at = integer(await read(pointerBytes, pointerBytes), 0, pointer); at !== 0;) {
    const length = integer(await read(at, NUMBER_BYTES[counter]), 0, counter) * entryBytes;
    const table = await read(at + NUMBER_BYTES[counter], length + pointerBytes);
    tableBytes += length;
    if (directories.has(at) || tableBytes > size || directories.size >= MOST_DIRECTORIES) {
      throw corruptFile(name, 'its pages make a cycle');
    }
    directories.set(at, new Directory(file, isLittle, readEntries(table)));
    at = integer(table, length, pointer);
    await pacer.step();
  }
  return [...directories.values()];
}
