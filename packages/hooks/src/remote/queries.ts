import { GraticuleError, type RemoteTable } from '@graticule/core';
import type { QueryClient } from '@tanstack/react-query';
import { identityOf } from '../fingerprint';
import { LOCAL_QUERY } from '../query-client';
import type { LoadedTile } from './polyline';

/** A tile has at most 15 kB, so all the lines of a page keep about 8 MB. */
export const MOST_TILES = 500;
export const USUAL_INTERVAL_MS = 2000;

const KEPT_MS = 30 * 60_000;
const RETRY_MS = { first: 500, longest: 8000 };
const TILES = ['graticule', 'remote tile'];

/** A table goes by its identity, so that nothing of its connection enters a key. */
export function remoteKey(
  kind: string,
  table: RemoteTable | undefined,
  ...rest: unknown[]
): unknown[] {
  return ['graticule', `remote ${kind}`, table && identityOf(table), ...rest];
}

/** Whether asking again could help, as it cannot for a misspelt name. */
function mayRecover(error: GraticuleError | null): boolean {
  return error?.code === 'read-failed';
}

/** A developer's own table may throw anything. */
export async function reading<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    throw GraticuleError.from(cause, 'read-failed', 'The remote table failed');
  }
}

/** For a hook's result, whose `error` is seen at once. It goes on trying. */
export function recovering(interval: number | false = false): {
  refetchInterval: (query: { state: { error: GraticuleError | null } }) => number | false;
} {
  return {
    refetchInterval: ({ state }) => (mayRecover(state.error) ? USUAL_INTERVAL_MS : interval),
  };
}

/** For what a line needs. It retries for as long as it is wanted, and `failureReason` says why. */
export const LINE_QUERY = {
  ...LOCAL_QUERY,
  gcTime: KEPT_MS,
  refetchOnMount: true,
  placeholderData: undefined,
  retry: (_: number, error: GraticuleError): boolean => mayRecover(error),
  retryDelay: (failures: number): number =>
    Math.min(RETRY_MS.first * 2 ** failures, RETRY_MS.longest),
} as const;

const lastUses = new WeakMap<object, number>();
let clock = 0;

export function markUsed(tile: LoadedTile): void {
  lastUses.set(tile, ++clock);
}

/** Drops the tiles beyond `MOST_TILES` that were drawn longest ago. */
export function trimTiles(client: QueryClient): void {
  const cache = client.getQueryCache();
  const all = cache.findAll({ queryKey: TILES });
  if (all.length <= MOST_TILES) return;
  const lastUseOf = ({ state }: (typeof all)[number]): number =>
    lastUses.get(state.data ?? {}) ?? 0;
  const idle = all.filter((query) => query.getObserversCount() === 0);
  idle.sort((a, b) => lastUseOf(a) - lastUseOf(b));
  for (const query of idle.slice(0, all.length - MOST_TILES)) cache.remove(query);
}
