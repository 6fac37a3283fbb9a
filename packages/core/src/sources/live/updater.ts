import { Listeners } from '../../arrays/listeners';
import { GraticuleError } from '../../errors/graticule-error';
import type { SourceReader } from '../source-reader';
import type { LiveBinding } from './binding';

/** Brings a reader, and then its bindings, up to date: one pass at a time. */
export class Updater {
  readonly bindings = new Set<LiveBinding>();
  readonly listeners = new Listeners();
  version = 0;
  error: GraticuleError | undefined;

  readonly #name: string;
  readonly #reader: SourceReader;
  #readerError: GraticuleError | undefined;
  #lastPass: Promise<unknown> = Promise.resolve();
  #isUpdateQueued = false;

  constructor(name: string, reader: SourceReader) {
    this.#name = name;
    this.#reader = reader;
  }

  /** Says whether the file had changed. It rejects if that, or a binding's new data, cannot be read. */
  refresh(signal: AbortSignal | undefined): Promise<boolean> {
    return this.#enqueue(async () => {
      const hasChanged = await this.#refreshReader(signal);
      await this.#updateBindings(hasChanged);
      const failure = this.#readerError ?? (this.error?.code === 'read-failed' && this.error);
      if (failure) throw failure;
      return hasChanged;
    });
  }

  /** Fills the bindings that are new, or have a new range, from the file as it was last seen. */
  requestUpdate(): void {
    if (this.#isUpdateQueued) return;
    this.#isUpdateQueued = true;
    void this.#enqueue(() => {
      this.#isUpdateQueued = false;
      return this.#updateBindings(false);
    });
  }

  async settled(): Promise<void> {
    await this.#lastPass;
  }

  announce(): void {
    this.version++;
    this.listeners.notify();
  }

  #enqueue<T>(pass: () => Promise<T>): Promise<T> {
    const result = this.#lastPass.then(pass);
    this.#lastPass = result.catch(() => undefined);
    return result;
  }

  async #refreshReader(signal: AbortSignal | undefined): Promise<boolean> {
    try {
      signal?.throwIfAborted();
      const change = await this.#reader.refresh(signal);
      this.#readerError = undefined;
      if (change) for (const binding of this.bindings) binding.invalidate(change.firstAltered);
      return change !== undefined;
    } catch (cause) {
      signal?.throwIfAborted();
      this.#readerError = GraticuleError.from(cause, 'read-failed', this.#name);
      return false;
    }
  }

  /** All are read before any is shown, so that an x and its y change together. */
  async #updateBindings(hasChanged: boolean): Promise<void> {
    const fetched = await Promise.all(Array.from(this.bindings, (binding) => binding.fetch()));
    const steps = fetched.filter((step) => step !== undefined);
    for (const show of steps) show();

    const before = this.error;
    const errors = Array.from(this.bindings, ({ error }) => error);
    // A field that is gone is that binding's trouble alone.
    this.error =
      this.#readerError ?? errors.find((error) => error && error.code !== 'unknown-name');
    if (hasChanged || steps.length > 0 || this.error !== before) this.announce();
  }
}
