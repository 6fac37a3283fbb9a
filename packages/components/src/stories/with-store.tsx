import type { Store } from '@graticule/core';
import { StoreProvider } from '@graticule/hooks';
import type { Decorator, StoryContext } from '@storybook/react-vite';

type Run = Pick<StoryContext, 'abortSignal' | 'parameters'>;

/** By the signal of a story's run, which outlasts a change of its args but not a remount. */
const stores = new WeakMap<AbortSignal, Store>();

function loadOwnStore({ abortSignal, parameters }: Run): { store: Store } {
  const store = stores.get(abortSignal) ?? (parameters.makeStore as () => Store)();
  stores.set(abortSignal, store);
  return { store };
}

/** The story's store, for its play function. */
export function storeOf({ loaded }: Pick<StoryContext, 'loaded'>): Store {
  return loaded.store as Store;
}

const provideStore: Decorator = (Story, context) => (
  <StoreProvider store={storeOf(context)}>
    <Story />
  </StoreProvider>
);

/** Gives each story of an entry a store of its own, made by its `makeStore` parameter. */
export const WITH_STORE = { loaders: [loadOwnStore], decorators: [provideStore] };
