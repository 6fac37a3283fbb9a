import type { FileContents } from './format';
import type { Dialect } from './text/dialect';

export interface SourceContents extends FileContents {
  /** The bytes that the samples come from, which bound how many a header can truly claim. */
  storedBytes?: () => number;
  dialect?: Dialect;
}

/** How a file differs from what it was. */
export interface Change {
  /** The first frame whose samples may be others than before; ∞ if frames were only added. */
  firstAltered: number;
}

/** What keeps up with one file, folder or stream for a `Source`. */
export interface SourceReader {
  /** A new object after each change. */
  readonly contents: SourceContents;
  /** Catches up. Calls never overlap, and one that fails leaves `contents` as it was. */
  refresh(signal?: AbortSignal): Promise<Change | undefined>;
  /** For a stream, which is not polled: has `onNews` called whenever a refresh would find some. */
  listen?(onNews: () => void): void;
  close?(): void;
}
