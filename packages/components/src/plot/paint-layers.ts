import { CanvasPainter } from '../paint/canvas-painter';
import { paintPanel } from '../paint/panel';
import type { Appearance, Box, Painter } from '../paint/painter';
import { alphasOf, scratchCanvas } from '../paint/scratch-canvas';
import type { Entry } from './entry';
import type { Layer } from './layer';
import { type Composition, viewOf } from './layout/composition';
import { type Legend, SWATCH_WIDTH } from './layout/legend-layout';

const PATCH_HEIGHT = 10;

/** What stays the same through one paint. */
export interface Scene {
  composition: Composition;
  appearance: Appearance;
}

function paintEntries(
  painter: Painter,
  scene: Scene,
  entries: readonly Entry[],
  pixelRatio: number,
): void {
  const { composition, appearance } = scene;
  const { frame, draft, legend } = composition;
  function coverage(layers: readonly Layer[]): Uint8Array {
    return coverageOf(
      scene,
      draft.entries.filter(({ layer }) => layers.includes(layer)),
      frame,
    );
  }
  const obstacles = legend.isInside ? [legend.box] : [];
  const shared = { painter, pixelRatio, fontSize: appearance.fontSize, obstacles, coverage };
  for (const entry of entries) {
    entry.attempt((layer) =>
      layer.paint({ ...viewOf(composition, entry), ...shared, color: entry.color }),
    );
  }
}

/** How much some layers cover each pixel of a box, found by painting them out of sight. */
export function coverageOf(scene: Scene, entries: readonly Entry[], box: Box): Uint8Array {
  const context = scratchCanvas(box.width, box.height);
  context.translate(-box.left, -box.top);
  paintEntries(new CanvasPainter(context, scene.appearance, box), scene, entries, 1);
  return alphasOf(context);
}

function paintPatch(painter: Painter, { left, top, width, height }: Box, color: string): void {
  painter.rectangles([left, top + (height - PATCH_HEIGHT) / 2, width, PATCH_HEIGHT], { color });
}

function paintLegend(painter: Painter, { items, box, isInside }: Legend): void {
  if (isInside && items.length > 0) paintPanel(painter, box);
  for (const item of items) {
    const swatch = { ...item.box, width: SWATCH_WIDTH };
    for (const entry of item.entries) {
      entry.attempt((layer) =>
        layer.paintSwatch
          ? layer.paintSwatch(painter, swatch, entry.color)
          : paintPatch(painter, swatch, entry.color),
      );
    }
    if (!item.isOff) continue;
    const { left, top, width, height } = swatch;
    painter.rectangles([left, top, width, height], { color: 'background', opacity: 0.75 });
  }
}

/** Paints every layer, its colour bar and its sample in the legend: the same on the screen and in an export. */
export function paintLayers(painter: Painter, scene: Scene, pixelRatio: number): void {
  const { frame, draft, bars, legend } = scene.composition;
  painter.clipped(frame, () => paintEntries(painter, scene, draft.entries, pixelRatio));
  for (const { entry, colorBar, box, scale } of bars) {
    entry.attempt(() => colorBar.paint(painter, box, scale));
  }
  paintLegend(painter, legend);
}
