/** Runs passes one at a time. Any number of requests made before a pass starts share that pass. */
export class Scheduler {
  readonly #runPass: () => Promise<void>;
  #latest: Promise<void> = Promise.resolve();
  #isWaiting = false;

  constructor(runPass: () => Promise<void>) {
    this.#runPass = runPass;
  }

  request(): void {
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    const start = (): Promise<void> => {
      this.#isWaiting = false;
      return this.#runPass();
    };
    this.#latest = this.#latest.then(start, start);
  }

  /** Resolves when every request made so far has been served, even if more keep coming. */
  settled(): Promise<void> {
    return this.#latest;
  }
}
