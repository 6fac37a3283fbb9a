import type { Plugin, Store } from '@graticule/core';

/** `lowPass` as "Low pass". */
export function inWords(name: string): string {
  const spaced = name.replace(
    /(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu,
    (first) => ` ${first.toLowerCase()}`,
  );
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

export function titleOf(plugin: Plugin): string {
  return plugin.label ?? inWords(plugin.name);
}

/** `wanted`, with a number after it if the store has that name already. */
export function freeName(store: Store, wanted: string): string {
  let name = wanted;
  for (let count = 2; store.has(name); count++) name = `${wanted}_${count}`;
  return name;
}
