/** Bytes that arrive at the back and are used up from the front, in one reused allocation. */
export class ByteBuffer {
  #bytes = new Uint8Array(1024);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  /** Valid until the next change. */
  view(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  append(chunk: Uint8Array): void {
    const needed = this.#length + chunk.length;
    if (needed > this.#bytes.length) {
      const grown = new Uint8Array(2 * needed);
      grown.set(this.view());
      this.#bytes = grown;
    }
    this.#bytes.set(chunk, this.#length);
    this.#length = needed;
  }

  dropFirst(count: number): void {
    if (count === 0) return;
    this.#bytes.copyWithin(0, count, this.#length);
    this.#length -= count;
  }
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    joined.set(part, filled);
    filled += part.length;
  }
  return joined;
}

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  return concatenate([first, second]);
}

/** Whole chunks, until there are `length` bytes or no more. The rest can still be read. */
export async function takeAtLeast(
  chunks: AsyncIterator<Uint8Array>,
  length: number,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for (let taken = 0; taken < length;) {
    const next = await chunks.next();
    if (next.done) break;
    parts.push(next.value);
    taken += next.value.length;
  }
  return concatenate(parts);
}

export function areEqualBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

/** Whether the bytes at `offset` are the characters of `text`, one to a byte. */
export function hasSignature(bytes: Uint8Array, text: string, offset = 0): boolean {
  return Array.from(text).every((character, i) => bytes[offset + i] === character.charCodeAt(0));
}
