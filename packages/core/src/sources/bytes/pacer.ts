const LONGEST_STINT_MS = 25;

/** Unlike a timer, a message is not slowed in a hidden tab. */
function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Breaks long work into stints, between which the page can paint and take input. */
export class Pacer {
  readonly #signal: AbortSignal | undefined;
  #stintStart = performance.now();

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  /** Call between steps. It throws once the work is aborted, and calls `onRest` before a break. */
  async step(onRest?: () => void): Promise<void> {
    if (performance.now() - this.#stintStart >= LONGEST_STINT_MS) {
      onRest?.();
      await yieldToEventLoop();
      this.#stintStart = performance.now();
    }
    this.#signal?.throwIfAborted();
  }
}
