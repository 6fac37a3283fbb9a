import { builtInPlugins, type Plugin, type Store } from '@graticule/core';

/** The store's own plugins, then the built-in ones that they do not replace. */
export function installedPlugins(store: Store): Plugin[] {
  const ownNames = new Set(store.plugins.map(({ name }) => name));
  return [...store.plugins, ...builtInPlugins.filter(({ name }) => !ownNames.has(name))];
}

export function kitsOf(store: Store, makes: 'model' | 'filter'): Plugin[] {
  return installedPlugins(store).filter(({ kit }) => kit?.makes === makes);
}
