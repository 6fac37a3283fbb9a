'use client';

import { GraticuleError, type Store } from '@graticule/core';
import { createContext, type ReactElement, type ReactNode, useContext } from 'react';

export const StoreContext = /* @__PURE__ */ createContext<Store | undefined>(undefined);

/** The props of `StoreProvider`. */
export interface StoreProviderProps {
  /** The store in which hooks and components below look up names. */
  store: Store;
  children?: ReactNode;
}

/** Lets the hooks and components inside it take a column of `store` by its name. */
export function StoreProvider({ store, children }: StoreProviderProps): ReactElement {
  return <StoreContext.Provider value={store}>{children}</StoreContext.Provider>;
}

export function missingStore(need: string): GraticuleError {
  return new GraticuleError(
    'missing-parent',
    `${need} needs a store. Put <StoreProvider store={store}> above this component.`,
  );
}

/** `given`, or else the store of the nearest `StoreProvider`, if there is one. */
export function useOptionalStore(given?: Store): Store | undefined {
  const provided = useContext(StoreContext);
  return given ?? provided;
}

/** `given`, or else the store of the nearest `StoreProvider`. Throws if there is neither. */
export function useStore(given?: Store): Store {
  const store = useOptionalStore(given);
  if (!store) throw missingStore('useStore');
  return store;
}
