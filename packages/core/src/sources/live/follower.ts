const LONGEST_BACK_OFF_MS = 10_000;

/** The wait after one more failure: twice the last, within bounds. */
export function backOff(lastDelay: number, least: number): number {
  return Math.max(least, Math.min(2 * lastDelay, LONGEST_BACK_OFF_MS));
}

/** Looks at a source as often as the keenest of its followers asks, unless it is paused. */
export class Follower {
  readonly #look: (signal: AbortSignal) => Promise<unknown>;
  readonly #intervals = new Set<{ ms: number }>();
  /** Ends the present round of looks. */
  #round = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isPaused = false;
  #isNudged = false;

  constructor(look: (signal: AbortSignal) => Promise<unknown>) {
    this.#look = look;
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  /** Looks at least every `ms` milliseconds, until the returned function is called. */
  add(ms: number): () => void {
    const interval = { ms };
    const isKeenest = ms < this.#shortest;
    this.#intervals.add(interval);
    if (isKeenest) this.#restart(ms);
    return () => {
      this.#intervals.delete(interval);
      if (this.#intervals.size === 0 && !this.#isNudged) this.#restart(Infinity);
    };
  }

  /** Looks once, within `ms` milliseconds, for a source that knows when it has news. */
  nudge(ms: number): void {
    if (this.#isNudged) return;
    this.#isNudged = true;
    this.#restart(ms);
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#restart(this.#isNudged || this.#intervals.size > 0 ? 0 : Infinity);
  }

  stop(): void {
    this.#intervals.clear();
    this.#isNudged = false;
    this.#restart(Infinity);
  }

  get #shortest(): number {
    return Math.min(...Array.from(this.#intervals, ({ ms }) => ms));
  }

  #restart(delay: number): void {
    clearTimeout(this.#timer);
    this.#round.abort();
    this.#round = new AbortController();
    this.#lookAfter(delay, this.#round.signal);
  }

  #lookAfter(delay: number, signal: AbortSignal): void {
    if (signal.aborted || this.#isPaused || delay === Infinity) return;
    this.#timer = setTimeout(() => {
      this.#isNudged = false;
      this.#look(signal).then(
        () => this.#lookAfter(this.#shortest, signal),
        () => this.#lookAfter(backOff(delay, this.#shortest), signal),
      );
    }, delay);
  }
}
