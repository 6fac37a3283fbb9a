import { GraticuleError } from '../../errors/graticule-error';
import type { ByteSource, ByteStream } from './byte-source';
import { unpack } from './gunzip';

/** How far a read has come, in bytes of the file as it is stored. */
export interface Progress {
  loaded: number;
  /** `undefined` where the size is not known, as for a stream. */
  total: number | undefined;
}

export interface ReadOptions {
  /** What errors call the data. Default: the file's name. */
  name?: string;
  /** Called now and then during the read, and at its end. */
  onProgress?: (progress: Progress) => void;
  /** Stops the read, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export const READ_OPTIONS = ['name', 'onProgress', 'signal'];

const SLICE_BYTES = 1 << 17;
const LONGEST_STINT_MS = 25;

/** Lets the page paint and take input. Unlike a timer, a message is not slowed in a hidden tab. */
function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** The bytes from `start` on, in slices small enough to keep a page responsive between them. */
export async function* readSlices(
  source: ByteSource,
  start: number,
  { onProgress, signal }: ReadOptions,
): AsyncGenerator<Uint8Array> {
  signal?.throwIfAborted();
  try {
    const { chunks, length }: ByteStream = await source.read(start, signal);
    let loaded = 0;
    let stintStart = performance.now();
    onProgress?.({ loaded, total: length });
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
        signal?.throwIfAborted();
        const slice = chunk.subarray(at, at + SLICE_BYTES);
        yield slice;
        loaded += slice.length;
        if (performance.now() - stintStart < LONGEST_STINT_MS) continue;
        onProgress?.({
          loaded,
          total: length === undefined ? undefined : Math.max(length, loaded),
        });
        await yieldToEventLoop();
        stintStart = performance.now();
      }
    }
    onProgress?.({ loaded, total: loaded });
  } catch (cause) {
    signal?.throwIfAborted();
    throw GraticuleError.from(cause, 'read-failed', source.name);
  }
}

/** What takes a file's bytes. */
export interface ByteSink {
  /** `fraction` is about how much of the file has been given so far, if that is known. */
  push(bytes: Uint8Array, fraction?: number): void;
}

/** Reads a whole file into `sink`, unpacked if it is gzipped, and says whether it was. */
export async function pump(
  source: ByteSource,
  sink: ByteSink,
  options: ReadOptions,
  onStoredBytes?: (slice: Uint8Array) => void,
): Promise<{ wasPacked: boolean }> {
  let total: number | undefined;
  let loaded = 0;
  function onProgress(progress: Progress): void {
    total = progress.total;
    options.onProgress?.(progress);
  }
  async function* slices(): AsyncGenerator<Uint8Array> {
    for await (const slice of readSlices(source, 0, { ...options, onProgress })) {
      loaded += slice.length;
      onStoredBytes?.(slice);
      yield slice;
    }
  }

  const { chunks, wasPacked } = await unpack(slices(), source.name);
  for await (const chunk of chunks) sink.push(chunk, total ? loaded / total : undefined);
  return { wasPacked };
}
