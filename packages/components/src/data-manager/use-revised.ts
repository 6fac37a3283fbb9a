import type { Store } from '@graticule/core';
import { useMemo, useSyncExternalStore } from 'react';

/** What `read` gives, read again after each edit of the store and not when its data changes. Keep `read` the same between renders. */
export function useRevised<T>(store: Store, read: (store: Store) => T): T {
  const revisionOf = (): number => store.revision;
  const revision = useSyncExternalStore(store.subscribe, revisionOf, revisionOf);
  return useMemo(() => ({ revision, value: read(store) }), [store, read, revision]).value;
}
