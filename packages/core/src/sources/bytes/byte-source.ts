/** Which bytes of a file are wanted. */
export interface ByteRequest {
  start: number;
  /** Default: to the file's present end. A source may give more than is asked. */
  end?: number;
  /** Whether `size` is wanted, even if finding it costs a second request. */
  needsSize?: boolean;
  signal?: AbortSignal;
}

/** The answer to a `ByteRequest`. Past the file's end there are no chunks. */
export interface ByteStream {
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** How many bytes `chunks` will give, if that is known. */
  length: number | undefined;
  /** The whole file's size. A source that gives none is not read in parts, but once and whole. */
  size?: number;
  /** Changes whenever the file is written to, as a time or an ETag does. */
  stamp?: string;
  /** Changes when another file takes this one's place, as an inode does. */
  identity?: string;
}

/** Where a source can be opened again, as plain data. */
export type SourceLocation = { url: string } | { path: string };

/** Somewhere that bytes come from. Every file format reads through this. */
export interface ByteSource {
  /** What errors call it. */
  readonly name: string;
  /** Whether reading again may give other bytes, as a path or a URL may. */
  readonly canChange: boolean;
  readonly location?: SourceLocation;
  /** Whether it stands for a folder, whose `format` file is what `read` gives. */
  readonly isFolder?: boolean;
  read(request: ByteRequest): Promise<ByteStream>;
  /** The file at `path`, counted from this one's folder, with `/` between its parts, called `name`. */
  sibling?(path: string, name: string): ByteSource;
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

/** `first`, and then the rest, which is closed even if it is never reached. */
export async function* prepend(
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
