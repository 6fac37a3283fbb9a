import { Column } from '../../arrays/column';
import { Bookmark } from '../bytes/bookmark';
import type { ByteSource } from '../bytes/byte-source';
import { pump, type ReadOptions } from '../bytes/pump';
import { findField } from '../find-field';
import type { Field, FormatReader } from '../format-reader';
import { type FrameRange, selectFrames } from '../frame-range';
import type { Dialect } from './dialect';
import { LiveColumns } from './live-columns';
import type { ReadTableOptions } from './read-table';
import type { Batch } from './rows/row-scanner';
import { refuseEmpty } from './table';
import { TableParser } from './table-parser';
import type { ReadWarning } from './warnings';

const INDEX = 'INDEX';

/** One reading of a file from its first byte, which can be carried on as the file grows. */
interface Reading {
  parser: TableParser;
  bookmark: Bookmark;
  wasPacked: boolean;
}

async function readFromStart(
  bytes: ByteSource,
  dialect: Partial<Dialect>,
  options: ReadOptions,
): Promise<Reading> {
  const parser = new TableParser(bytes.name, dialect);
  const bookmark = new Bookmark();

  const { wasPacked } = await pump(bytes, parser, options, (slice) => bookmark.advance(slice));
  return { parser, bookmark, wasPacked };
}

/** Delimited text as a source: a row is a frame, and a column a field. */
class TextReader implements FormatReader {
  frameCount = 0;
  fields: Field[] = [];
  header: string[] = [];
  warnings: ReadWarning[] = [];

  readonly #bytes: ByteSource;
  readonly #dialect: Partial<Dialect>;
  readonly #live = new LiveColumns();
  #index: Column | undefined;
  #reading: Reading;
  #shownPosition = 0;

  constructor(bytes: ByteSource, dialect: Partial<Dialect>, reading: Reading) {
    this.#bytes = bytes;
    this.#dialect = dialect;
    this.#reading = reading;
    // Many finished files lack their last line end, so at first that line counts as a row.
    const batch = reading.parser.drain(true);
    refuseEmpty(batch, bytes.name);
    this.#show(batch);
  }

  column(name: string): Column {
    const { columns } = this.#live;
    const names = columns.map((column) => column.name);
    if (name !== INDEX || names.includes(INDEX)) {
      return columns[findField(this.#bytes.name, 'field', name, names)];
    }
    this.#index ??= new Column([], { name: INDEX });
    this.#updateIndex();
    return this.#index;
  }

  readVector(name: string, range: FrameRange): Promise<Float64Array> {
    return Promise.resolve(selectFrames(this.column(name).values, range));
  }

  async refresh(signal?: AbortSignal): Promise<boolean> {
    const { parser, bookmark, wasPacked } = this.#reading;
    const isSameFile = await bookmark.resume(this.#bytes, { signal }, (chunk) => {
      if (!wasPacked) parser.push(chunk);
    });
    if (isSameFile && bookmark.position === this.#shownPosition) return false;

    if (!isSameFile || wasPacked)
      this.#reading = await readFromStart(this.#bytes, this.#dialect, { signal });
    this.#show(this.#reading.parser.drain(this.#reading.wasPacked));
    return true;
  }

  #show(batch: Batch): void {
    this.#shownPosition = this.#reading.bookmark.position;
    this.frameCount = batch.firstRow + batch.rowCount;
    this.header = batch.header;
    this.warnings = batch.warnings;

    const hasOwnIndex = batch.columns.some(({ name }) => name === INDEX);
    const labels = hasOwnIndex
      ? batch.columns
      : [...batch.columns, { name: INDEX, unit: undefined }];
    const { frameCount } = this;
    this.fields = labels.map(({ name, unit }) => ({
      name,
      kind: 'vector',
      unit,
      samplesPerFrame: 1,
      frameCount,
    }));
    this.#live.apply(batch);
    this.#updateIndex();
  }

  #updateIndex(): void {
    const index = this.#index;
    if (!index) return;
    const { length, values } = index;
    if (length > this.frameCount) index.replace(values.subarray(0, this.frameCount));
    else index.append(new Float64Array(this.frameCount - length).map((_, row) => length + row));
  }
}

export async function openText(
  bytes: ByteSource,
  options: ReadTableOptions,
): Promise<FormatReader> {
  return new TextReader(bytes, options, await readFromStart(bytes, options, options));
}
