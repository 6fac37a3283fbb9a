'use client';

import { useSyncExternalStore } from 'react';

interface Subscribable {
  subscribe: (listener: () => void) => () => void;
}

const subscribeToNothing = () => (): void => undefined;

/** The value of `read`, kept up to date with something that may not be there yet. */
export function useSubscription<T>(source: Subscribable | undefined, read: () => T): T {
  return useSyncExternalStore(source?.subscribe ?? subscribeToNothing, read, read);
}
