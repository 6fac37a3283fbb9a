import { useSyncExternalStore } from 'react';

const subscribe = () => (): void => undefined;

/** Controls with a hidden native input wait for this, as they hide it by a `style` attribute, which a strict policy forbids in a server's markup. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
