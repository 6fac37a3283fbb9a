import {
  type Format,
  GraticuleError,
  openSource,
  previewText,
  type Progress,
  type Source,
  type SourceInput,
  type TextPreview,
} from '@graticule/core';
import { type DialectChanges, recallDialect, rememberDialect } from './remembered-dialects';

export interface OpeningState {
  isReading: boolean;
  progress?: Progress;
  /** Of a text file, also one that could not be opened. */
  preview?: TextPreview;
  dialect: DialectChanges;
  /** The last that opened, which stays on show while the file is read in another dialect. */
  source?: Source;
  error?: GraticuleError;
}

/** Opens one input, and again whenever its dialect is changed. Only one read is ever under way. */
export class Opening {
  #state: OpeningState = { isReading: true, dialect: {} };
  #reading = new AbortController();
  #released: Source | undefined;
  readonly #input: SourceInput;
  readonly #formats: readonly Format[] | undefined;
  readonly #listeners = new Set<() => void>();

  constructor(input: SourceInput, formats: readonly Format[] | undefined) {
    this.#input = input;
    this.#formats = formats;
  }

  readonly getState = (): OpeningState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  read(): void {
    this.#reading.abort();
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    this.#update({ isReading: true, progress: undefined, error: undefined });
    this.#open(signal).catch((cause: unknown) => {
      if (signal.aborted) return;
      const error = GraticuleError.from(cause, 'read-failed', 'The file could not be read');
      this.#update({ isReading: false, error });
    });
  }

  setDialect(dialect: DialectChanges): void {
    if (this.#state.preview) rememberDialect(this.#state.preview, dialect);
    this.#update({ dialect });
    this.read();
  }

  /** Leaves the source open for good, as it has another owner now. */
  release(): void {
    this.#released = this.#state.source;
  }

  stop(): void {
    this.#reading.abort();
    if (this.#state.source !== this.#released) this.#state.source?.close();
  }

  async #open(signal: AbortSignal): Promise<void> {
    // StrictMode stops a first attempt at once; a stream must not be spent on that one.
    await Promise.resolve();
    signal.throwIfAborted();
    const options = { formats: this.#formats, signal };
    if (!this.#state.preview) {
      const preview = await previewText(this.#input, options);
      signal.throwIfAborted();
      if (preview) this.#update({ preview, dialect: recallDialect(preview) });
    }
    const source = await openSource(this.#input, {
      ...this.#state.dialect,
      ...options,
      onProgress: (progress) => {
        if (!signal.aborted) this.#update({ progress });
      },
    });
    if (signal.aborted) source.close();
    else this.#update({ isReading: false, source });
  }

  #update(changes: Partial<OpeningState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
  }
}
