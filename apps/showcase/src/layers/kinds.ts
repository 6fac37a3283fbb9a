import type { Observable, Store } from '@graticule/core';
import type { ReactElement } from 'react';
import type { LayerSpec } from '../workspace/layout';
import { titleOf } from '../workspace/names';
import { cloud } from './cloud';
import { curve } from './curve';
import { distribution } from './distribution';
import { fit } from './fit';
import { histogram } from './histogram';
import { image } from './image';
import type { LayerKind } from './layer-kind';
import { remote } from './remote';

export const LAYER_KINDS: Record<LayerSpec['kind'], LayerKind> = {
  curve,
  image,
  distribution,
  cloud,
  fit,
  histogram,
  remote,
};

export function subjectOf({ kind, data }: LayerSpec): Observable | undefined {
  return data[LAYER_KINDS[kind].subject];
}

export function labelOf(store: Store, layer: LayerSpec): string {
  const subject = subjectOf(layer);
  const name = subject ? titleOf(store, subject) : layer.remote?.y;
  return String(layer.style.common?.label ?? name ?? '');
}

export function drawLayer(store: Store, layer: LayerSpec): ReactElement[] {
  return LAYER_KINDS[layer.kind].draw(layer, labelOf(store, layer));
}
