import type { Store } from '../store';
import type { EventBatch, MonitorAction } from './action';
import type { MonitorEvent } from './event-log';

/** A message lists no more events than this, and counts the rest. */
const MOST_LISTED = 100;
const LONGEST_RETRY_DELAY = 3_600_000;

function wait(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Sends one action's messages one at a time, no more often than it allows. */
export class Outbox {
  readonly #action: MonitorAction;
  readonly #store: Store;
  readonly #report: (problem: string) => void;
  #waiting: MonitorEvent[] = [];
  #omitted = 0;
  #lastSent = -Infinity;
  #sending: Promise<void> | undefined;

  constructor(action: MonitorAction, store: Store, report: (problem: string) => void) {
    this.#action = action;
    this.#store = store;
    this.#report = report;
  }

  /** Resolves when nothing is left to send. */
  get emptied(): Promise<void> {
    return this.#sending ?? Promise.resolve();
  }

  add(event: MonitorEvent): void {
    if (this.#waiting.length < MOST_LISTED || !this.#action.interval) this.#waiting.push(event);
    else this.#omitted++;
    this.#sending ??= this.#sendAll();
  }

  async #sendAll(): Promise<void> {
    // The other events of the same change go into the same message.
    await Promise.resolve();
    while (this.#waiting.length > 0) {
      const rest = this.#lastSent + (this.#action.interval ?? 0) - performance.now();
      if (rest > 0) await wait(rest);
      const batch = { events: this.#waiting, omitted: this.#omitted };
      [this.#waiting, this.#omitted] = [[], 0];
      await this.#send(batch);
      this.#lastSent = performance.now();
    }
    this.#sending = undefined;
  }

  async #send(batch: EventBatch): Promise<void> {
    const { name, retries = 0, retryDelay = 0 } = this.#action;
    for (let attempt = 0; attempt <= retries; attempt++) {
      if (attempt > 0) await wait(Math.min(LONGEST_RETRY_DELAY, retryDelay * 2 ** (attempt - 1)));
      try {
        await this.#action.send(batch, this.#store);
        return;
      } catch (error) {
        const outlook = attempt < retries ? 'and will be tried again' : 'for good';
        this.#report(
          `The ${name} action failed, ${outlook}: ${error instanceof Error ? error.message : String(error)}`,
        );
      }
    }
  }
}
