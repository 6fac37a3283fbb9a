import { GraticuleError } from '../../errors/graticule-error';
import { Pacer } from '../bytes/pacer';
import type { SourceOptions } from '../source-options';
import type { Change, SourceContents, SourceReader } from '../source-reader';
import { NoTableError } from '../text/layout/layout';
import { LiveTable } from '../text/live-table';
import type { Batch } from '../text/rows/row-scanner';
import { TableParser } from '../text/table-parser';
import type { Inbox } from './inbox';
import { RowEncoder } from './row-encoder';

/** Until its layout is settled a stream is read anew for each row, so it is settled early. */
const SAMPLE_BYTES = 1 << 10;
const OWN_DIALECT = { encoding: 'utf-8', delimiter: ',', decimal: '.', comments: [] } as const;

/** A stream of rows as a source: a row is a frame. */
class StreamReader implements SourceReader {
  readonly #inbox: Inbox;
  readonly #name: string;
  readonly #options: SourceOptions;
  readonly #encoder = new RowEncoder();
  readonly #table: LiveTable;
  #parser: TableParser | undefined;
  #hasShownEnd = false;
  /** What could not be read. Nothing after it can be. */
  #failure: GraticuleError | undefined;

  constructor(inbox: Inbox, name: string, options: SourceOptions) {
    this.#inbox = inbox;
    this.#name = name;
    this.#options = options;
    this.#table = new LiveTable(options.maxLength);
  }

  get contents(): SourceContents {
    return this.#table.contents;
  }

  /** Reads on until there is a row of numbers, or until nothing more can come. */
  async open(signal: AbortSignal | undefined): Promise<void> {
    const inbox = this.#inbox;
    let wake = (): void => undefined;
    const onAbort = (): void => wake();
    signal?.addEventListener('abort', onAbort);
    try {
      for (;;) {
        const news = new Promise<void>((resolve) => (wake = inbox.onNews = resolve));
        signal?.throwIfAborted();
        const { hasEnded } = inbox;
        const batch = await this.#parse().catch((error: unknown) => this.#unlessEarly(error));
        const isData = batch?.columns.some(({ kind }) => kind !== 'text') === true || hasEnded;
        if (batch && batch.rowCount > 0 && (isData || this.#parser?.isSettled)) {
          this.#table.apply(batch);
          return;
        }
        if (inbox.trouble) throw inbox.trouble;
        if (hasEnded) {
          throw new GraticuleError('empty-file', `${this.#name} ended before its first row.`);
        }
        await news;
      }
    } finally {
      signal?.removeEventListener('abort', onAbort);
    }
  }

  async refresh(): Promise<Change | undefined> {
    const inbox = this.#inbox;
    if (this.#failure) throw this.#failure;
    const batch = await this.#parse().catch((cause: unknown) => {
      this.#failure = GraticuleError.from(cause, 'read-failed', this.#name);
      inbox.close();
      throw this.#failure;
    });
    if (!batch && inbox.trouble) throw inbox.trouble;
    // The rows are shown now, and the trouble that came after them next.
    if (inbox.trouble) inbox.onNews();
    return batch && this.#table.apply(batch);
  }

  listen(onNews: () => void): void {
    const inbox = this.#inbox;
    inbox.onNews = onNews;
    if (!inbox.isEmpty || inbox.trouble || inbox.hasEnded) onNews();
  }

  close(): void {
    this.#inbox.close();
  }

  /** The first lines of a banner are no table yet, but may come to head one. */
  #unlessEarly(error: unknown): undefined {
    const isEarly = error instanceof NoTableError && !this.#inbox.hasEnded;
    if (!isEarly) throw GraticuleError.from(error, 'read-failed', this.#name);
    return undefined;
  }

  /** The rows that have come since the last call, if any have. */
  async #parse(): Promise<Batch | undefined> {
    const inbox = this.#inbox;
    const isAtEnd = inbox.hasEnded && !inbox.trouble;
    const messages = inbox.take();
    if (messages.length === 0 && isAtEnd === this.#hasShownEnd) return undefined;
    this.#hasShownEnd = isAtEnd;

    const pacer = new Pacer(undefined);
    for (const { data, isWhole } of messages) {
      const bytes = await this.#encoder.encode(data, isWhole);
      const dialect = { ...this.#options, ...(this.#encoder.isStructured && OWN_DIALECT) };
      this.#parser ??= new TableParser(this.#name, dialect, SAMPLE_BYTES);
      this.#parser.push(bytes);
      await pacer.step();
    }
    return this.#parser?.drain(isAtEnd);
  }
}

export async function readStream(
  inbox: Inbox,
  name: string,
  options: SourceOptions,
): Promise<SourceReader> {
  const reader = new StreamReader(inbox, name, options);
  await reader.open(options.signal);
  return reader;
}
