/** The last result of a computation, for as long as its keys are the same objects. */
export class Memo<T> {
  #last: { keys: readonly unknown[]; value: T } | undefined;

  get(keys: readonly unknown[], compute: () => T): T {
    const last = this.#last;
    if (last?.keys.length === keys.length && last.keys.every((key, i) => key === keys[i]))
      return last.value;
    const value = compute();
    this.#last = { keys, value };
    return value;
  }
}
