import { GraticuleError } from '../../errors/graticule-error';
import { hasSignature, takeAtLeast } from './byte-buffer';
import { chunksOf, prepend } from './byte-source';

export const DEFAULT_MAX_UNPACKED_BYTES = 2 ** 30;

/** Deflate packs no better than this, so a header that claims more is lying. */
export const MOST_PACKING = 1032;

export function isGzip(head: Uint8Array): boolean {
  return hasSignature(head, '\x1f\x8b');
}

export function tooLargeUnpacked(name: string, limit: number): GraticuleError {
  return new GraticuleError(
    'limit-exceeded',
    `${name} unpacks to more than ${limit} bytes. If that is right, raise maxUnpackedBytes.`,
  );
}

/** Unpacks gzip, or zlib's `deflate`, with the platform's own decoder, which checks the sum. */
export async function* inflate(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  format: 'gzip' | 'deflate',
  name: string,
): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream(format);
  const writer = writable.getWriter();
  let inputFailure: { cause: unknown } | undefined;

  // A failed write also fails the reading side, which reports it.
  const succeeds = (step: Promise<void>): Promise<boolean> =>
    step.then(
      () => true,
      () => false,
    );
  // Chunk by chunk, since under a pipe Node would take in the whole file before giving any out.
  async function feed(): Promise<void> {
    try {
      for await (const chunk of chunks) {
        if (!(await succeeds(writer.write(chunk as BufferSource)))) return;
      }
      await succeeds(writer.close());
    } catch (cause) {
      inputFailure = { cause };
      await succeeds(writer.abort(cause));
    }
  }

  void feed();
  try {
    yield* chunksOf(readable);
  } catch (cause) {
    if (inputFailure) throw inputFailure.cause;
    const problem =
      format === 'gzip'
        ? 'the gzip data is cut short or damaged, or is several archives joined. Copy the file again, or unpack it first'
        : 'its packed data is cut short or damaged. Copy the file again';
    throw new GraticuleError('corrupt-file', `${name}: ${problem}.`, { cause });
  }
}

async function* limited(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  limit: number,
): AsyncGenerator<Uint8Array> {
  let total = 0;
  for await (const chunk of chunks) {
    total += chunk.length;
    if (total > limit) throw tooLargeUnpacked(name, limit);
    yield chunk;
  }
}

/** The chunks as they are, or unpacked if they begin as gzip does. */
export async function unpack(
  chunks: AsyncGenerator<Uint8Array>,
  name: string,
  limit = DEFAULT_MAX_UNPACKED_BYTES,
): Promise<{ chunks: AsyncGenerator<Uint8Array>; wasPacked: boolean }> {
  const head = await takeAtLeast(chunks, 2);
  const whole = prepend(head, chunks);
  const wasPacked = isGzip(head);
  const unpacked = wasPacked ? limited(inflate(whole, 'gzip', name), name, limit) : whole;
  return { chunks: unpacked, wasPacked };
}
