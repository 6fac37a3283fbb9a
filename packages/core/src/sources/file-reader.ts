import { GraticuleError } from '../errors/graticule-error';
import { DEFAULT_MAX_UNPACKED_BYTES } from './bytes/gunzip';
import type { ReadOptions } from './bytes/pump';
import { renewSnapshot, type Snapshot } from './bytes/snapshot';
import { checkContents } from './check-contents';
import type { Format } from './format';
import type { Change, SourceContents, SourceReader } from './source-reader';

async function readContents(
  format: Format,
  { view }: Snapshot,
  { signal, onProgress, maxUnpackedBytes = DEFAULT_MAX_UNPACKED_BYTES }: ReadOptions,
): Promise<SourceContents> {
  try {
    const contents = await format.open(view, { signal, onProgress, maxUnpackedBytes });
    signal?.throwIfAborted();
    checkContents(view.name, format.name, contents);
    return { ...contents, storedBytes: () => view.size };
  } catch (cause) {
    signal?.throwIfAborted();
    throw GraticuleError.from(
      cause,
      'corrupt-file',
      `${view.name} cannot be read as ${format.name}`,
    );
  }
}

/** Reads one file by its `Format`, and opens it again whenever it has changed. */
export async function openFile(
  format: Format,
  first: Snapshot,
  options: ReadOptions,
): Promise<SourceReader> {
  let snapshot = first;
  const reader = { contents: await readContents(format, snapshot, options), refresh };
  options.onProgress?.({ loaded: snapshot.view.size, total: snapshot.view.size });

  async function refresh(signal?: AbortSignal): Promise<Change | undefined> {
    const quietly = { signal, maxUnpackedBytes: options.maxUnpackedBytes };
    const [next, change] = await renewSnapshot(snapshot, quietly);
    if (change !== 'none') reader.contents = await readContents(format, next, quietly);
    snapshot = next;
    if (change === 'none') return undefined;
    return { firstAltered: change === 'grown' && format.appends ? Infinity : 0 };
  }
  return reader;
}
