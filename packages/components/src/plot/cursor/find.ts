import type { Box, Point } from '../../paint/painter';
import type { Entry } from '../entry';
import type { Hit, LayerView, Target } from '../layer';
import { type Composition, viewOf } from '../layout/composition';
import { coverageOf, type Scene } from '../paint-layers';

/** A point of a layer, and where it is drawn. */
export interface Found {
  entry: Entry;
  view: LayerView;
  hit: Hit;
  pixel: Point;
}

/** What is drawn within this many pixels of the pointer is under it. */
const TOUCH = 5;

export function isInside(
  { left, top, width, height }: Box,
  { x = left, y = top }: Partial<Point>,
): boolean {
  return x >= left - 0.5 && x <= left + width + 0.5 && y >= top - 0.5 && y <= top + height + 0.5;
}

/** Asks one layer for a point. */
export function findIn(
  composition: Composition,
  entry: Entry,
  ask: (view: LayerView) => Hit | undefined,
): Found | undefined {
  const view = viewOf(composition, entry);
  const hit = entry.attempt(() => ask(view));
  if (!hit) return undefined;
  return {
    entry,
    view,
    hit,
    pixel: hit.pixel ?? { x: view.x.toPixel(hit.x), y: view.y.toPixel(hit.y) },
  };
}

/** The nearest point in the frame. Of two as near, it is that of the layer on top. */
export function findNearest(
  composition: Composition,
  target: Target,
  entries = composition.draft.entries,
): Found | undefined {
  let best: Found | undefined;
  for (const entry of entries) {
    const reach = best?.hit.distance ?? target.reach;
    const found = findIn(composition, entry, (view) =>
      entry.layer.nearest?.({ ...target, reach }, view),
    );
    if (found && found.hit.distance <= reach && isInside(composition.frame, found.pixel))
      best = found;
  }
  return best;
}

/** The layer with a point right there, or else the topmost that paints anything there. */
export function findLayer(scene: Scene, point: Point): Entry | undefined {
  const { composition } = scene;
  const side = 2 * TOUCH + 1;
  const box = {
    left: Math.floor(point.x) - TOUCH,
    top: Math.floor(point.y) - TOUCH,
    width: side,
    height: side,
  };
  const paintsThere = (entry: Entry): boolean => coverageOf(scene, [entry], box).some(Boolean);
  const nearest = findNearest(composition, { ...point, reach: TOUCH });
  return nearest?.entry ?? [...composition.draft.entries].reverse().find(paintsThere);
}
