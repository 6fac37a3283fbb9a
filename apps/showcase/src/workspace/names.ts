import type { Observable, Store } from '@graticule/core';

export function freeName(store: Store, wanted: string): string {
  let name = wanted;
  for (let number = 2; store.has(name); number++) name = `${wanted} (${number})`;
  return name;
}

/** A derived object's first output goes by that object's plain name. */
export function titleOf(store: Store, object: Observable): string {
  const name = store.producerOf(object)?.name;
  return name !== undefined && store.has(name) && store.get(name) === object ? name : object.name;
}
