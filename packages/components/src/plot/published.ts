/** A value that one component follows through `useSyncExternalStore`. */
export class Published<T> {
  #value: T;
  #listener: (() => void) | undefined;

  constructor(value: T) {
    this.#value = value;
  }

  readonly get = (): T => this.#value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };

  set(value: T): void {
    this.#value = value;
    this.#listener?.();
  }
}
