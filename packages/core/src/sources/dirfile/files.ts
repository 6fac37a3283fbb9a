import { GraticuleError } from '../../errors/graticule-error';
import type { ByteSource } from '../bytes/byte-source';
import type { FileView } from '../bytes/file-view';
import { FOLDER_KEY, normalizePath } from '../bytes/folder-bytes';
import { peek, renewSnapshot, type Snapshot, takeSnapshot } from '../bytes/snapshot';
import { leavesFolder } from '../file-errors';
import type { SourceOptions } from '../source-options';

/** The files of one dirfile: where they may lie, and whether those that describe it have changed. */
export class DirfileFiles {
  readonly name: string;
  readonly #key: ByteSource;
  readonly #options: SourceOptions;
  /** The format files and look-up tables that have been read, by path. */
  readonly #metadata = new Map<string, Snapshot>();

  constructor(key: Snapshot, options: SourceOptions) {
    this.name = key.source.name;
    this.#key = key.source;
    this.#options = options;
    this.#metadata.set(FOLDER_KEY, key);
  }

  /** The path from the dirfile's folder of what a format file in `folder` calls `written`. */
  locate(written: string, folder: string, place: string): string {
    const spelt = written.replaceAll('\\', '/');
    const isAbsolute = /^([a-z]:)?\//i.test(spelt);
    const path = normalizePath(isAbsolute ? spelt : folder + spelt);
    const isOutside = isAbsolute || path.split('/')[0] === '..';
    if (isOutside && !this.#options.allowOutsidePaths) throw leavesFolder(place, written);
    return path;
  }

  source(path: string): ByteSource {
    if (this.#key.sibling) return this.#key.sibling(path, `${this.name}: ${path}`);
    throw new GraticuleError(
      'unsupported-format',
      `${this.name} is a dirfile's format file, whose data lies beside it. Open the whole folder.`,
    );
  }

  async snapshot(
    path: string,
    isGzipped: boolean,
    signal: AbortSignal | undefined,
  ): Promise<Snapshot> {
    const source = this.source(path);
    const { status } = await peek(source, 1, signal);
    return takeSnapshot(source, status, isGzipped, this.quietly(signal));
  }

  async metadata(path: string, signal: AbortSignal | undefined): Promise<FileView> {
    const snapshot = this.#metadata.get(path) ?? (await this.snapshot(path, false, signal));
    this.#metadata.set(path, snapshot);
    return snapshot.view;
  }

  /** The dirfile's files afresh, if any that describes it has changed. */
  async ifRedefined(signal: AbortSignal | undefined): Promise<DirfileFiles | undefined> {
    let key: Snapshot | undefined;
    for (const snapshot of this.#metadata.values()) {
      const [next, change] = await renewSnapshot(snapshot, this.quietly(signal));
      key ??= next;
      if (change !== 'none') return new DirfileFiles(key, this.#options);
    }
    return undefined;
  }

  quietly(signal: AbortSignal | undefined): SourceOptions {
    return { signal, maxUnpackedBytes: this.#options.maxUnpackedBytes };
  }
}
