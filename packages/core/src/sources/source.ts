import type { Column } from '../arrays/column';
import { Listeners } from '../arrays/listeners';
import { checkOptionNames, checkPositive } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import type { ByteSource } from './bytes/byte-source';
import type { Field, FormatReader } from './format-reader';
import type { FrameRange } from './frame-range';
import type { ReadWarning } from './text/warnings';

export interface FollowOptions {
  /** Milliseconds between looks at the file. Default 500. */
  interval?: number;
}

const LONGEST_BACK_OFF_MS = 10_000;

/** An open data file. Make one with `openSource`, or with `openPath` in Node. */
export class Source {
  readonly name: string;

  readonly #reader: FormatReader;
  readonly #canChange: boolean;
  readonly #listeners = new Listeners();
  #lastRefresh: Promise<unknown> = Promise.resolve();
  #error: GraticuleError | undefined;
  #version = 0;

  constructor(bytes: ByteSource, reader: FormatReader) {
    this.name = bytes.name;
    this.#canChange = bytes.canChange;
    this.#reader = reader;
  }

  get frameCount(): number {
    return this.#reader.frameCount;
  }

  /** The file's own fields in their order, then `INDEX`, the frame number. */
  get fields(): readonly Field[] {
    return this.#reader.fields;
  }

  /** The file's title and remarks, a line each. */
  get header(): readonly string[] {
    return this.#reader.header;
  }

  get warnings(): readonly ReadWarning[] {
    return this.#reader.warnings;
  }

  /** Why the last refresh failed. The data is then as it was before, and stale. */
  get error(): GraticuleError | undefined {
    return this.#error;
  }

  /** Rises whenever the data or `error` changes. */
  get version(): number {
    return this.#version;
  }

  /** A copy of a field's samples. `name` may also be a position, `'1'` being the first. */
  async readVector(name: string, range: FrameRange = {}): Promise<Float64Array> {
    return this.#reader.readVector(name, range);
  }

  /** A whole field as a column that grows with the file: the same one each time. */
  column(name: string): Column {
    return this.#reader.column(name);
  }

  /**
   * Reads what was added to the file, or all of it again if it shrank or was replaced, and says
   * whether there was anything. A half-written last line waits for its end.
   */
  refresh(options: { signal?: AbortSignal } = {}): Promise<boolean> {
    const run = (): Promise<boolean> => this.#refresh(options.signal);
    const refresh = this.#lastRefresh.then(run, run);
    this.#lastRefresh = refresh;
    return refresh;
  }

  /** Refreshes until the returned function is called. After a failure it tries ever less often. */
  follow(options: FollowOptions = {}): () => void {
    checkOptionNames('follow', options, ['interval']);
    const { interval = 500 } = options;
    checkPositive('follow', 'interval', interval);
    const stopper = new AbortController();
    const { signal } = stopper;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const lookAfter = (delay: number): void => {
      if (signal.aborted || !this.#canChange) return;
      const longer = Math.max(interval, Math.min(2 * delay, LONGEST_BACK_OFF_MS));
      timer = setTimeout(() => {
        this.refresh({ signal }).then(
          () => lookAfter(interval),
          () => lookAfter(longer),
        );
      }, delay);
    };
    lookAfter(interval);

    return () => {
      stopper.abort();
      clearTimeout(timer);
    };
  }

  /** Calls `listener` whenever `version` rises. */
  readonly subscribe = (listener: () => void): (() => void) => this.#listeners.add(listener);

  async #refresh(signal: AbortSignal | undefined): Promise<boolean> {
    if (!this.#canChange) return false;
    let hasChanged: boolean;
    try {
      hasChanged = await this.#reader.refresh(signal);
    } catch (cause) {
      signal?.throwIfAborted();
      const error = GraticuleError.from(cause, 'read-failed', this.name);
      this.#announce(error);
      throw error;
    }
    if (hasChanged || this.#error) this.#announce(undefined);
    return hasChanged;
  }

  #announce(error: GraticuleError | undefined): void {
    this.#error = error;
    this.#version++;
    this.#listeners.notify();
  }
}
