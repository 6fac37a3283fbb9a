import type { Column, Store } from '@graticule/core';
import type { LayerSpec, PlotSpec, Tab } from '../workspace/layout';

function remoteQuantityOf(layers: readonly LayerSpec[]): string {
  const remote = layers.find((layer) => layer.remote)?.remote;
  if (!remote) return 'none';
  return remote.isTime ? 'time' : `column ${remote.x}`;
}

/** The same for plots whose x is the same quantity, so that a spectrum does not zoom with its signal. */
function quantityOf(store: Store, { layers }: PlotSpec): string {
  const curve = layers.find(({ kind }) => kind === 'curve');
  if (!curve) return remoteQuantityOf(layers);
  const x = curve.data.x as Column | undefined;
  if (!x) return 'rows';
  if (x.kind === 'time') return 'time';
  const producer = store.producerOf(x);
  if (producer && x.unit) return `${producer.plugin.name} in ${x.unit}`;
  return `column ${store.bindingOf(x)?.field ?? x.name}`;
}

export interface LinkedPlots {
  key: string;
  link: 'x' | 'none';
  plots: PlotSpec[];
}

export function linkedPlots(store: Store, { plots, isLinked }: Tab): LinkedPlots[] {
  const groups = new Map<string, LinkedPlots>();
  for (const plot of plots) {
    const key = isLinked ? quantityOf(store, plot) : 'none';
    const group = groups.get(key) ?? { key, link: key === 'none' ? key : 'x', plots: [] };
    group.plots.push(plot);
    groups.set(key, group);
  }
  return [...groups.values()];
}
