import { GraticuleError } from '@graticule/core';
import type { Layer } from './layer';
import { seriesColor } from './theme';

/** A layer in one paint, with its colour and with whatever goes wrong in it. */
export class Entry {
  readonly layer: Layer;
  readonly color: string;
  error: GraticuleError | undefined;

  constructor(layer: Layer, color: string) {
    this.layer = layer;
    this.color = color;
    this.error = layer.error;
  }

  /** Calls into the layer, unless it has no data or has failed. A failure is kept, not thrown. */
  attempt<T>(action: (layer: Layer) => T): T | undefined {
    if (this.error || this.layer.isPending) return undefined;
    try {
      return action(this.layer);
    } catch (error) {
      this.error = GraticuleError.from(error, 'layer-failed', this.layer.label ?? 'A layer failed');
      return undefined;
    }
  }
}

/** The layers that are not hidden. Those with no colour of their own take the theme's in turn. */
export function visibleEntries(layers: readonly Layer[]): Entry[] {
  let turn = 0;
  const entries = layers.map((layer) => new Entry(layer, layer.color ?? seriesColor(turn++)));
  return entries.filter(({ layer }) => !layer.hidden);
}
