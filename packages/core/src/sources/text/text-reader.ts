import { Bookmark } from '../bytes/bookmark';
import type { ByteSource } from '../bytes/byte-source';
import { type FileStatus, pump } from '../bytes/pump';
import type { Change, SourceContents, SourceReader } from '../source-reader';
import { LiveTable } from './live-table';
import type { ReadTableOptions } from './read-table';
import type { Batch } from './rows/row-scanner';
import { refuseEmpty } from './table';
import { TableParser } from './table-parser';

/** One reading of a file from its first byte, which can be carried on as the file grows. */
interface Reading {
  parser: TableParser;
  bookmark: Bookmark;
  wasPacked: boolean;
}

async function readFromStart(bytes: ByteSource, options: ReadTableOptions): Promise<Reading> {
  const parser = new TableParser(bytes.name, options);
  const bookmark = new Bookmark();
  const onStatus = (status: FileStatus): void => void (bookmark.status = status);
  const { wasPacked } = await pump(bytes, parser, { ...options, onStatus }, (slice) =>
    bookmark.advance(slice),
  );
  return { parser, bookmark, wasPacked };
}

/** Delimited text as a source: a row is a frame, and a column a field. */
class TextReader implements SourceReader {
  readonly #bytes: ByteSource;
  readonly #options: ReadTableOptions;
  readonly #table = new LiveTable();
  #reading: Reading;
  /** How much of the present reading the table shows. */
  #shownPosition: number | undefined;

  constructor(bytes: ByteSource, options: ReadTableOptions, reading: Reading) {
    this.#bytes = bytes;
    this.#options = { ...options, onProgress: undefined };
    this.#reading = reading;
    // Many finished files lack their last line end, so at first that line counts as a row.
    const batch = reading.parser.drain(true);
    refuseEmpty(batch, bytes.name);
    this.#show(batch);
  }

  get contents(): SourceContents {
    return this.#table.contents;
  }

  async refresh(signal?: AbortSignal): Promise<Change | undefined> {
    const { parser, bookmark, wasPacked } = this.#reading;
    const isSameFile = await bookmark.resume(this.#bytes, signal, (chunk) => {
      if (!wasPacked) parser.push(chunk);
    });
    if (isSameFile && bookmark.position === this.#shownPosition) return undefined;
    if (isSameFile && !wasPacked) return this.#show(parser.drain(false));

    this.#reading = await readFromStart(this.#bytes, { ...this.#options, signal });
    this.#shownPosition = undefined;
    // A file that was saved again at the same length is as finished as it was.
    const isFinished =
      this.#reading.wasPacked || this.#reading.bookmark.position === bookmark.position;
    return this.#show(this.#reading.parser.drain(isFinished));
  }

  #show(batch: Batch): Change {
    this.#shownPosition = this.#reading.bookmark.position;
    return this.#table.apply(batch);
  }
}

export async function openText(
  bytes: ByteSource,
  options: ReadTableOptions,
): Promise<SourceReader> {
  return new TextReader(bytes, options, await readFromStart(bytes, options));
}
