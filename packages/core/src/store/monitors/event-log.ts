import { Listeners } from '../../arrays/listeners';

export const LEVELS = ['notice', 'warning', 'error'] as const;

/** How grave a monitor's events are. */
export type EventLevel = (typeof LEVELS)[number];

/** A run of samples for which a monitor's condition was true. */
export interface MonitorEvent {
  readonly monitor: string;
  readonly level: EventLevel;
  readonly description: string;
  /** When it was noticed, in milliseconds since 1970. */
  readonly time: number;
  /** The rows from `start` up to, but without, `end`. `end` grows while the event is ongoing. */
  readonly start: number;
  readonly end: number;
  readonly isOngoing: boolean;
}

/** An event; or, with no rows, something that went wrong with a monitor. */
export type LogEntry = Omit<MonitorEvent, 'start' | 'end' | 'isOngoing'> & Partial<MonitorEvent>;

/** A store's latest events, the oldest first. */
export class StoreLog {
  /** Rises with every change. */
  version = 0;
  /** How many entries it has had, those that it has dropped too. */
  total = 0;

  readonly #maxLength: number;
  readonly #listeners = new Listeners();
  #entries: LogEntry[] = [];

  /** @internal */
  constructor(maxLength: number) {
    this.#maxLength = maxLength;
  }

  get entries(): readonly LogEntry[] {
    return this.#entries.slice(-this.#maxLength);
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#listeners.add(listener);

  add(entry: LogEntry): void {
    this.total++;
    // Cut only now and then, so that an entry costs the same however long the log is.
    if (this.#entries.push(entry) >= 2 * this.#maxLength)
      this.#entries = this.#entries.slice(-this.#maxLength);
    this.markChanged();
  }

  clear(): void {
    this.#entries = [];
    this.markChanged();
  }

  /** Announces that an ongoing event has grown or ended. */
  markChanged(): void {
    this.version++;
    this.#listeners.notify();
  }
}
