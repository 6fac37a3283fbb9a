import type { Box, Painter } from '../paint/painter';
import type { Composition } from './composition';

const PATCH_HEIGHT = 10;

function paintPatch(painter: Painter, { left, top, width, height }: Box, color: string): void {
  painter.rectangles([left, top + (height - PATCH_HEIGHT) / 2, width, PATCH_HEIGHT], { color });
}

/** Paints every layer and its sample in the legend: the same on the screen and in an export. */
export function paintLayers(painter: Painter, composition: Composition, pixelRatio: number): void {
  const { frame, x, y, entries, legend } = composition;
  painter.clipped(frame, () => {
    for (const entry of entries) {
      const context = { painter, x: x.scale, y: y.scale, frame, color: entry.color, pixelRatio };
      entry.attempt((layer) => layer.paint(context));
    }
  });
  for (const { entry, swatch } of legend) {
    entry.attempt((layer) =>
      layer.paintSwatch
        ? layer.paintSwatch(painter, swatch, entry.color)
        : paintPatch(painter, swatch, entry.color),
    );
  }
}
