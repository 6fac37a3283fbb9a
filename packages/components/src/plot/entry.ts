import { GraticuleError } from '@graticule/core';
import { checkChoice } from '@graticule/core/internal';
import type { Layer, LayerStatus } from './layer';
import type { Registration } from './layer-list';
import { seriesColor } from './theme';

/** A layer in one paint, with its colour and with whatever goes wrong in it. */
export class Entry {
  readonly layer: Layer;
  /** What is subtracted from its y. */
  readonly shift: number;
  /** Its own label, or else that of its group. */
  readonly label: string;
  readonly color: string;
  readonly axis: 'y' | 'y2';
  error: GraticuleError | undefined;

  constructor({ layer, shift, error }: Registration, label: string, color: string) {
    this.layer = layer;
    this.shift = shift;
    this.label = label;
    this.color = color;
    this.axis = layer.axis === 'y2' ? 'y2' : 'y';
    this.error = layer.error ?? error;
    this.attempt(({ axis = 'y' }) => checkChoice('A layer', 'axis', axis, ['y', 'y2']));
  }

  /** A scalar that has no value yet leaves nothing to draw. */
  get isPending(): boolean {
    return this.layer.isPending === true || !Number.isFinite(this.shift);
  }

  get status(): LayerStatus {
    return this.attempt((layer) => layer.status?.()) ?? {};
  }

  /** Calls into the layer, unless it has no data or has failed. A failure is kept, not thrown. */
  attempt<T>(action: (layer: Layer) => T): T | undefined {
    if (this.error || this.isPending) return undefined;
    try {
      return action(this.layer);
    } catch (error) {
      this.error = GraticuleError.from(error, 'layer-failed', this.label || 'A layer failed');
      return undefined;
    }
  }
}

function labelOf(layer: Layer, layers: readonly Layer[]): string {
  const { label, group } = layer;
  const named = group === undefined ? undefined : layers.find((l) => l.group === group && l.label);
  return label ?? named?.label ?? layer.defaultLabel?.() ?? '';
}

/** Layers that belong together take one colour: the first that any of them has, or the theme's next. */
export function makeEntries(registrations: readonly Registration[]): Entry[] {
  const layers = registrations.map(({ layer }) => layer);
  const labels = layers.map((layer) => labelOf(layer, layers));
  const keys = layers.map((layer, index): unknown => labels[index] || (layer.group ?? layer));

  const colors = new Map<unknown, string>();
  let turn = 0;
  for (const key of new Set(keys)) {
    const colored = layers.find(({ color }, index) => keys[index] === key && color !== undefined);
    colors.set(key, colored?.color ?? seriesColor(turn++));
  }
  return registrations.map((registration, index) => {
    const color = registration.layer.color ?? colors.get(keys[index]) ?? 'currentColor';
    return new Entry(registration, labels[index], color);
  });
}
