import { joinBytes } from './byte-buffer';
import type { ByteSource } from './byte-source';
import { type ReadOptions, readSlices } from './pump';

const OVERLAP_BYTES = 256;

/**
 * How far a file has been read. It keeps the last bytes too: if they are no longer in their place,
 * the file has shrunk or been replaced.
 */
export class Bookmark {
  #position = 0;
  #lastBytes: Uint8Array = new Uint8Array(0);

  get position(): number {
    return this.#position;
  }

  /** Hands the bytes added since to `consume`. Returns `false`, with none, if the file is another. */
  async resume(
    source: ByteSource,
    options: ReadOptions,
    consume: (bytes: Uint8Array) => void,
  ): Promise<boolean> {
    let expected = this.#lastBytes;
    for await (const slice of readSlices(source, this.#position - expected.length, options)) {
      const overlap = slice.subarray(0, expected.length);
      if (overlap.some((byte, i) => byte !== expected[i])) return false;
      expected = expected.subarray(overlap.length);

      const added = slice.subarray(overlap.length);
      this.advance(added);
      consume(added);
    }
    return expected.length === 0;
  }

  advance(bytes: Uint8Array): void {
    this.#position += bytes.length;
    const recent = joinBytes(this.#lastBytes, bytes.subarray(-OVERLAP_BYTES));
    this.#lastBytes = recent.subarray(-OVERLAP_BYTES);
  }
}
