import { GraticuleError, type Store } from '@graticule/core';

/** The store in which to look for `name`. Throws if there is none. */
export function storeFor(store: Store | undefined, name: string): Store {
  if (store) return store;
  throw new GraticuleError(
    'missing-parent',
    `The name ${JSON.stringify(name)} needs a store. Give store={store}, or put a <StoreProvider> above this component.`,
  );
}
