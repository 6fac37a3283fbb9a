import { joinBytes } from './byte-buffer';
import type { ByteSource } from './byte-source';
import { type FileStatus, readSlices } from './pump';

const OVERLAP_BYTES = 256;

/**
 * How far a file has been read. It keeps the last bytes too: if they are no longer in their place,
 * the file has shrunk or been replaced. So it has if it was written to, and did not grow.
 */
export class Bookmark {
  #position = 0;
  #lastBytes: Uint8Array = new Uint8Array(0);
  /** What the source said of the file when it was last read. */
  status: FileStatus = {};

  get position(): number {
    return this.#position;
  }

  /** Hands the bytes added since to `consume`. Returns `false`, with none, if the file is another. */
  async resume(
    source: ByteSource,
    signal: AbortSignal | undefined,
    consume: (bytes: Uint8Array) => void,
  ): Promise<boolean> {
    const before = { position: this.#position, ...this.status };
    let now: FileStatus = {};
    const onStatus = (status: FileStatus): void => void (now = status);
    let expected = this.#lastBytes;
    const start = this.#position - expected.length;

    for await (const slice of readSlices(source, { start }, { signal, onStatus })) {
      const overlap = slice.subarray(0, expected.length);
      if (now.identity !== before.identity) return false;
      if (overlap.some((byte, i) => byte !== expected[i])) return false;
      expected = expected.subarray(overlap.length);
      const added = slice.subarray(overlap.length);
      if (added.length > 0) this.status = now;
      this.advance(added);
      consume(added);
    }
    const wasWritten = before.stamp && now.stamp && now.stamp !== before.stamp;
    if (expected.length > 0 || (wasWritten && this.#position === before.position)) return false;
    this.status = now;
    return true;
  }

  advance(bytes: Uint8Array): void {
    this.#position += bytes.length;
    const recent = joinBytes(this.#lastBytes, bytes.subarray(-OVERLAP_BYTES));
    this.#lastBytes = recent.subarray(-OVERLAP_BYTES);
  }
}
