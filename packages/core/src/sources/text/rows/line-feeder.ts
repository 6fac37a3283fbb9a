import { GraticuleError } from '../../../errors/graticule-error';
import { ByteBuffer, joinBytes } from '../../bytes/byte-buffer';
import { CR, LF, wholeLinesLength } from './line-ends';
import type { Batch, RowScanner } from './row-scanner';

export const MAX_LINE_BYTES = 1 << 24;

export function lineTooLong(name: string): GraticuleError {
  return new GraticuleError(
    'limit-exceeded',
    `${name} has a line of more than ${MAX_LINE_BYTES >> 20} MiB. Write one row to a line.`,
  );
}

/** Gives a scanner whole lines, however the bytes were cut into chunks. */
export class LineFeeder {
  readonly #scanner: RowScanner;
  readonly #name: string;
  readonly #pending = new ByteBuffer();
  #endedWithCr = false;

  constructor(scanner: RowScanner, name: string) {
    this.#scanner = scanner;
    this.#name = name;
  }

  push(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    const finishesCrLf = this.#endedWithCr && chunk[0] === LF;
    const searchFrom = this.#pending.length;
    this.#pending.append(finishesCrLf ? chunk.subarray(1) : chunk);

    const bytes = this.#pending.view();
    const used = this.#scanner.scan(bytes.subarray(0, wholeLinesLength(bytes, searchFrom)), false);
    this.#endedWithCr = used > 0 && used === bytes.length && bytes[used - 1] === CR;
    this.#pending.dropFirst(used);
    if (this.#pending.length > MAX_LINE_BYTES) throw lineTooLong(this.#name);
  }

  /** The rows so far; with `includeTail`, also from a last line that has no line end. */
  drain(includeTail: boolean): Batch {
    const hasTail = includeTail && this.#pending.length > 0;
    return this.#scanner.drain(
      hasTail ? joinBytes(this.#pending.view(), Uint8Array.of(LF)) : undefined,
    );
  }
}
