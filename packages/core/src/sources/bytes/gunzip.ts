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
  let inputFailure: { cause: unknown } | undefined;
  const input = new ReadableStream<BufferSource>({
    async pull(controller) {
      try {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value.slice());
      } catch (cause) {
        inputFailure = { cause };
        throw cause;
      }
    },
    cancel: async () => void (await chunks.return(undefined)),
  });

  try {
    yield* chunksOf(input.pipeThrough(new DecompressionStream('gzip')));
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
