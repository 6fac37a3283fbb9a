import { invalidOption } from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import { concatenate } from './byte-buffer';
import type { ByteRequest, ByteSource, ByteStream } from './byte-source';
import { unpack } from './gunzip';
import { Pacer } from './pacer';

/** How far a read has come: in stored bytes while a file opens, in samples while a field is read. */
export interface Progress {
  loaded: number;
  /** `undefined` where the size is not known, as for a stream. */
  total: number | undefined;
}

/** What every read takes. */
export interface ReadControls {
  /** Called now and then during the read, and at its end. */
  onProgress?: (progress: Progress) => void;
  /** Stops the read, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface ReadOptions extends ReadControls {
  /** What errors call the data. Default: the file's name. */
  name?: string;
  /** The most that a packed file may unpack to. Default 1 GiB. */
  maxUnpackedBytes?: number;
}

export const READ_OPTIONS = ['name', 'onProgress', 'signal', 'maxUnpackedBytes'];

/** Parts the options of a read into its range and its controls. */
export function splitControls<Range>(
  where: string,
  options: Range & ReadControls,
): [range: Range, controls: ReadControls] {
  if (typeof options !== 'object' || (options as unknown) === null) {
    throw invalidOption(where, 'the range', options, 'an object');
  }
  const { signal, onProgress, ...range } = options;
  return [range as Range, { signal, onProgress }];
}

/** What a source says of its file along with the bytes. */
export type FileStatus = Pick<ByteStream, 'size' | 'stamp' | 'identity'>;

interface SliceOptions extends ReadControls {
  onStatus?: (status: FileStatus) => void;
}

const SLICE_BYTES = 1 << 17;

/** The bytes asked for, in slices small enough to keep a page responsive between them. */
export async function* readSlices(
  source: ByteSource,
  request: Omit<ByteRequest, 'signal'>,
  { onProgress, onStatus, signal }: SliceOptions,
): AsyncGenerator<Uint8Array> {
  signal?.throwIfAborted();
  try {
    const { chunks, length, ...status } = await source.read({ ...request, signal });
    const wanted = (request.end ?? Infinity) - request.start;
    const pacer = new Pacer(signal);
    let loaded = 0;
    const report = (): void =>
      onProgress?.({ loaded, total: length === undefined ? undefined : Math.max(length, loaded) });
    onStatus?.(status);
    report();

    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length && loaded < wanted; at += SLICE_BYTES) {
        await pacer.step(report);
        const slice = chunk.subarray(at, at + Math.min(SLICE_BYTES, wanted - loaded));
        yield slice;
        loaded += slice.length;
      }
      // An answer of just the right length is read to its end, which keeps its connection.
      if (loaded >= wanted && length !== wanted) break;
    }
    onProgress?.({ loaded, total: loaded });
  } catch (cause) {
    signal?.throwIfAborted();
    throw GraticuleError.from(cause, 'read-failed', source.name);
  }
}

/** A part of a file as a new array, which is shorter than asked if the file ends first. */
export async function readPart(
  source: ByteSource,
  request: Omit<ByteRequest, 'signal'>,
  controls: ReadControls,
): Promise<{ bytes: Uint8Array; status: FileStatus }> {
  const slices: Uint8Array[] = [];
  let status: FileStatus = {};
  const onStatus = (told: FileStatus): void => void (status = told);
  for await (const slice of readSlices(source, request, { ...controls, onStatus })) {
    slices.push(slice);
  }
  return { bytes: concatenate(slices), status };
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
  options: ReadOptions & SliceOptions,
  onStoredBytes?: (slice: Uint8Array) => void,
): Promise<{ wasPacked: boolean }> {
  let total: number | undefined;
  let loaded = 0;
  function onProgress(progress: Progress): void {
    total = progress.total;
    options.onProgress?.(progress);
  }
  async function* slices(): AsyncGenerator<Uint8Array> {
    for await (const slice of readSlices(source, { start: 0 }, { ...options, onProgress })) {
      loaded += slice.length;
      onStoredBytes?.(slice);
      yield slice;
    }
  }

  const { chunks, wasPacked } = await unpack(slices(), source.name, options.maxUnpackedBytes);
  const pacer = new Pacer(options.signal);
  for await (const chunk of chunks) {
    sink.push(chunk, total ? loaded / total : undefined);
    if (wasPacked) await pacer.step();
  }
  return { wasPacked };
}
