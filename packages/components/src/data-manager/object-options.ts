import { Column, Matrix, type ObjectKind, Scalar, type Store } from '@graticule/core';
import { useCallback } from 'react';
import type { Option } from './controls/Option';
import { useRevised } from './use-revised';

export function kindOf(object: unknown): ObjectKind {
  if (object instanceof Column) return 'column';
  if (object instanceof Matrix) return 'matrix';
  return object instanceof Scalar ? 'scalar' : 'string';
}

/** Each object of a kind once, by its shortest name: a derived object's first output has two. */
function objectOptions(store: Store, kind?: ObjectKind): Option[] {
  const options = new Map<object, Option>();
  for (const name of store.names) {
    const object = store.get(name);
    if (options.has(object) || (kind && kindOf(object) !== kind)) continue;
    options.set(object, { value: name, detail: (object as { unit?: string }).unit });
  }
  return [...options.values()];
}

export function useObjectOptions(store: Store, kind?: ObjectKind): Option[] {
  return useRevised(
    store,
    useCallback((edited) => objectOptions(edited, kind), [kind]),
  );
}
