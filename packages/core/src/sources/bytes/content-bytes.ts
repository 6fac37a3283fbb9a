import { invalidOption } from '../../errors/check';
import { joinBytes, takeAtLeast } from './byte-buffer';
import {
  type ByteRequest,
  type ByteSource,
  type ByteStream,
  chunksOf,
  prepend,
} from './byte-source';

/** A file's content, in any of the forms that it comes in. */
export type Content = ArrayBufferView | ArrayBuffer | Blob | ReadableStream<Uint8Array | string>;

function memoryBytes(bytes: Uint8Array, name: string): ByteSource {
  function read({ start, end }: ByteRequest): Promise<ByteStream> {
    const part = bytes.subarray(start, end);
    return Promise.resolve({ chunks: [part], length: part.length, size: bytes.length });
  }
  return { name, canChange: false, read };
}

export function readBlob(blob: Blob, { start, end }: ByteRequest): ByteStream {
  const part = blob.slice(start, end);
  return { chunks: chunksOf(part.stream()), length: part.size, size: blob.size };
}

/** A stream can be read once, so its first bytes are kept for a look at them before that. */
function streamBytes(stream: ReadableStream<Uint8Array | string>, name: string): ByteSource {
  const rest = chunksOf(stream);
  let head: Uint8Array = new Uint8Array(0);

  async function* readTo(end: number | undefined): AsyncGenerator<Uint8Array> {
    if (end === undefined) {
      yield* prepend(head, rest);
      return;
    }
    head = joinBytes(head, await takeAtLeast(rest, end - head.length));
    yield head;
  }
  const read = ({ end }: ByteRequest): Promise<ByteStream> =>
    Promise.resolve({ chunks: readTo(end), length: undefined });
  return { name, canChange: false, read };
}

export function contentBytes(where: string, content: Content, name?: string): ByteSource {
  if (content instanceof Blob) {
    return {
      name: name ?? ('name' in content ? String(content.name) : 'the data'),
      canChange: false,
      read: (request) => Promise.resolve(readBlob(content, request)),
    };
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
