import { invalidOption } from '../../errors/check';

/** The bytes of a file, from some position to its present end. */
export interface ByteStream {
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** How many bytes `chunks` will give, if that is known. */
  length: number | undefined;
}

/** Somewhere that bytes come from. Every file format reads through this. */
export interface ByteSource {
  /** What errors call it. */
  readonly name: string;
  /** Whether reading again may give other bytes, as a path or a URL may. */
  readonly canChange: boolean;
  /** Reads from byte `start`. Past the end there are no chunks. */
  read(start: number, signal?: AbortSignal): Promise<ByteStream>;
}

export async function* chunksOf(
  stream: ReadableStream<Uint8Array | string>,
): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  const encoder = new TextEncoder();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      yield typeof next.value === 'string' ? encoder.encode(next.value) : next.value;
    }
  } finally {
    // If the stream failed, `read` has already thrown that error.
    await reader.cancel().catch(() => undefined);
  }
}

function memoryBytes(bytes: Uint8Array, name: string): ByteSource {
  function read(start: number): Promise<ByteStream> {
    const rest = bytes.subarray(start);
    return Promise.resolve({ chunks: [rest], length: rest.length });
  }
  return { name, canChange: false, read };
}

function blobBytes(blob: Blob, name: string): ByteSource {
  function read(start: number): Promise<ByteStream> {
    const rest = blob.slice(start);
    return Promise.resolve({ chunks: chunksOf(rest.stream()), length: rest.size });
  }
  return { name, canChange: false, read };
}

function streamBytes(stream: ReadableStream<Uint8Array | string>, name: string): ByteSource {
  const read = (): Promise<ByteStream> =>
    Promise.resolve({ chunks: chunksOf(stream), length: undefined });
  return { name, canChange: false, read };
}

/** A file's content, in any of the forms that it comes in. */
export type Content = ArrayBufferView | ArrayBuffer | Blob | ReadableStream<Uint8Array | string>;

export function contentBytes(where: string, content: Content, name?: string): ByteSource {
  if (content instanceof Blob) {
    const fileName = 'name' in content ? String(content.name) : 'the data';
    return blobBytes(content, name ?? fileName);
  }
  name ??= 'the data';
  if (content instanceof ReadableStream) return streamBytes(content, name);
  if (content instanceof ArrayBuffer) return memoryBytes(new Uint8Array(content), name);
  if (ArrayBuffer.isView(content)) {
    return memoryBytes(
      new Uint8Array(content.buffer, content.byteOffset, content.byteLength),
      name,
    );
  }
  throw invalidOption(where, 'the input', content, 'a string, bytes, a Blob or a ReadableStream');
}
