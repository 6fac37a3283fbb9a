import type { Store } from '@graticule/core';
import { type LayerSpec, type Layout, newLayer, type Style } from '../workspace/layout';

/** A ready workspace of the gallery. */
export interface Example {
  title: string;
  isSimulated: boolean;
  /** Fills an empty store, and gives the plots of it. */
  build(store: Store): Layout | Promise<Layout>;
}

/** A layer whose columns are given by their names. */
export function layerOf(
  store: Store,
  kind: LayerSpec['kind'],
  names: Record<string, string>,
  style: Style = {},
): LayerSpec {
  const data = Object.entries(names).map(([key, name]) => [key, store.column(name)] as const);
  return newLayer(kind, Object.fromEntries(data), style);
}
