import { Listeners } from './listeners';

/** Only a store renames, as it must keep its index of names true. */
export const RENAME = /* @__PURE__ */ Symbol('rename');

/** What columns, matrices, scalars and strings share: a name, and changes that are announced. */
export abstract class Observable {
  readonly #listeners = new Listeners();
  #name: string;
  #version = 0;
  #batchDepth = 0;
  #isChangePending = false;

  constructor(name: string) {
    this.#name = name;
  }

  get name(): string {
    return this.#name;
  }

  /** Rises with every change. */
  get version(): number {
    return this.#version;
  }

  /** The bytes that its data takes, with any room kept for growth. */
  abstract get byteLength(): number;

  /** Calls `listener` after every change, until the returned function is called. */
  readonly subscribe = (listener: () => void): (() => void) => this.listen(listener);

  /** Makes all the edits of `edit` one change, which is announced at the end. */
  batch(edit: () => void): void {
    this.#batchDepth++;
    try {
      edit();
    } finally {
      this.#batchDepth--;
      if (this.#isChangePending) this.announce();
    }
  }

  /** @internal */
  [RENAME](name: string): void {
    this.#name = name;
    this.announce();
  }

  protected listen(listener: () => void): () => void {
    return this.#listeners.add(listener);
  }

  protected announce(): void {
    this.#isChangePending = this.#batchDepth > 0;
    if (this.#isChangePending) return;
    this.#version++;
    this.#listeners.notify();
  }
}
