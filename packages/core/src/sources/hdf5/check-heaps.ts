import { dataViewOf } from '../binary/number-types';
import { hasSignature } from '../bytes/byte-buffer';
import { Pacer } from '../bytes/pacer';
import { corruptFile } from '../file-errors';

/** Begins a global heap, in which texts and lists of varying length are kept. */
const SIGNATURE = 'GCOL\x01';
const FIRST_BYTE = 0x47;
const SECOND_BYTE = 0x43;
/** Of a heap and of each object in it, where lengths have the usual 8 bytes. */
const HEADER_BYTES = 16;
const SCAN_BYTES = 1 << 22;

/** Whether the library, stepping from object to object, would come to stand still. */
function isEndless(bytes: Uint8Array, start: number): boolean {
  if (start + HEADER_BYTES > bytes.length) return false;
  const view = dataViewOf(bytes);
  // In WebAssembly a length has 32 bits, and wraps round.
  const end = Math.min(bytes.length, start + view.getUint32(start + 8, true));
  for (let at = start + HEADER_BYTES; at + HEADER_BYTES <= end;) {
    const isFreeSpace = view.getUint16(at, true) === 0;
    const size = view.getUint32(at + 8, true);
    const step = isFreeSpace ? size : (HEADER_BYTES + 8 * Math.ceil(size / 8)) >>> 0;
    if (step === 0) return true;
    at += step;
  }
  return false;
}

/** These heaps have no checksum, and the library never returns from one that is damaged so. */
export async function checkHeaps(
  bytes: Uint8Array,
  name: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  const pacer = new Pacer(signal);
  for (let from = 0; from < bytes.length; from += SCAN_BYTES) {
    const part = bytes.subarray(from, from + SCAN_BYTES);
    for (let at = part.indexOf(FIRST_BYTE); at >= 0; at = part.indexOf(FIRST_BYTE, at + 1)) {
      const start = from + at;
      const isHeap = bytes[start + 1] === SECOND_BYTE && hasSignature(bytes, SIGNATURE, start);
      if (isHeap && isEndless(bytes, start))
        throw corruptFile(name, `its heap at byte ${start} is malformed`);
    }
    await pacer.step();
  }
}
