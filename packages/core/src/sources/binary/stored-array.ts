import type { FileView } from '../bytes/file-view';

/** Where an array's items lie in a file: in runs, such as the records or rows that they share. */
export interface StoredArray {
  offset: number;
  itemBytes: number;
  /** The items in a run, and the bytes from one run to the next. Default: one run of them all. */
  runs?: { length: number; stride: number };
}

const LONGEST_READ = 1 << 22;
/** A longer gap between runs costs more to read through than a request does. */
const LONGEST_GAP = 1 << 16;

/** The bytes of the items from `start` up to `end`, with nothing between them. */
export async function readItems(
  file: FileView,
  { offset, itemBytes, runs }: StoredArray,
  { start, end, signal }: { start: number; end: number; signal?: AbortSignal },
): Promise<Uint8Array> {
  if (start === end) return new Uint8Array(0);
  if (!runs || runs.stride === runs.length * itemBytes) {
    return file.read(offset + start * itemBytes, offset + end * itemBytes, { signal });
  }

  const { length, stride } = runs;
  const positionOf = (item: number): number =>
    offset + Math.floor(item / length) * stride + (item % length) * itemBytes;
  const isSparse = stride - length * itemBytes > LONGEST_GAP;
  const runsAtOnce = isSparse ? 1 : Math.ceil(LONGEST_READ / stride);
  const items = new Uint8Array((end - start) * itemBytes);
  let filled = 0;

  for (let item = start; item < end;) {
    const stop = Math.min(end, (Math.floor(item / length) + runsAtOnce) * length);
    const base = positionOf(item);
    const span = await file.read(base, positionOf(stop - 1) + itemBytes, { signal });
    while (item < stop) {
      const count = Math.min(stop - item, length - (item % length));
      const from = positionOf(item) - base;
      for (let at = from; at < from + count * itemBytes; at++) items[filled++] = span[at];
      item += count;
    }
  }
  return items;
}
