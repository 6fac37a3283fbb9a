import type { GraticuleError } from '@graticule/core';
import {
  hashKey,
  type QueryClient,
  QueryObserver,
  type QueryObserverOptions,
  type QueryObserverResult,
} from '@tanstack/react-query';

export type Wish = QueryObserverOptions<unknown, GraticuleError>;
export type Outcome = QueryObserverResult<unknown, GraticuleError>;

interface Watch {
  observer: QueryObserver<unknown, GraticuleError>;
  stop: () => void;
}

/** Observes a changing set of queries. TanStack Query aborts one that has lost its last observer. */
export class Observers {
  readonly #client: QueryClient;
  readonly #onChange: () => void;
  readonly #watches = new Map<string, Watch>();

  constructor(client: QueryClient, onChange: () => void) {
    this.#client = client;
    this.#onChange = onChange;
  }

  get outcomes(): Outcome[] {
    return Array.from(this.#watches.values(), ({ observer }) => observer.getCurrentResult());
  }

  lacksAny(wishes: readonly Wish[]): boolean {
    return wishes.some(({ queryKey }) => !this.#watches.has(hashKey(queryKey)));
  }

  keepOnly(wishes: readonly Wish[]): void {
    const kept = new Set(wishes.map(({ queryKey }) => hashKey(queryKey)));
    for (const [hash, { stop }] of this.#watches) {
      if (kept.has(hash)) continue;
      this.#watches.delete(hash);
      stop();
    }
  }

  add(wishes: readonly Wish[]): void {
    for (const wish of wishes) {
      const hash = hashKey(wish.queryKey);
      if (this.#watches.has(hash)) continue;
      const observer = new QueryObserver(this.#client, wish);
      this.#watches.set(hash, { observer, stop: observer.subscribe(this.#onChange) });
    }
  }

  /** A request that is under way is left to finish, or a fast table would never be drawn. */
  refresh({ queryKey }: Wish): void {
    const observer = this.#watches.get(hashKey(queryKey))?.observer;
    const outcome = observer?.getCurrentResult();
    if (outcome?.isSuccess && !outcome.isFetching) void observer?.refetch();
  }
}
