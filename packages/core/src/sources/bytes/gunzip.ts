import { GraticuleError } from '../../errors/graticule-error';
import { joinBytes } from './byte-buffer';
import { chunksOf } from './byte-source';

async function* prepend(
  first: Uint8Array,
  rest: AsyncGenerator<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  try {
    yield first;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

async function* gunzip(
  chunks: AsyncGenerator<Uint8Array>,
  name: string,
): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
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
    throw new GraticuleError(
      'corrupt-file',
      `${name}: the gzip data is cut short or damaged, or is several archives joined. ` +
        'Copy the file again, or unpack it first.',
      { cause },
    );
  }
}

/** The chunks as they are, or unpacked if they begin as gzip does. */
export async function unpack(
  chunks: AsyncGenerator<Uint8Array>,
  name: string,
): Promise<{ chunks: AsyncGenerator<Uint8Array>; wasPacked: boolean }> {
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < 2) {
    const next = await chunks.next();
    if (next.done) break;
    head = joinBytes(head, next.value);
  }
  const whole = prepend(head, chunks);
  const wasPacked = head[0] === 0x1f && head[1] === 0x8b;
  return { chunks: wasPacked ? gunzip(whole, name) : whole, wasPacked };
}
