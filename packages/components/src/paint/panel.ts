import type { Box, Painter } from './painter';

const PADDING = { x: 6, y: 3 };

/** The corners of a box, as a closed polyline. */
export function outlineOf({ left, top, width, height }: Box): number[] {
  const right = left + width;
  const bottom = top + height;
  return [left, top, right, top, right, bottom, left, bottom, left, top];
}

/** Backs text that lies over data, a little beyond its box. */
export function paintPanel(painter: Painter, box: Box, opacity = 0.9): void {
  const corners = outlineOf({
    left: Math.round(box.left) - PADDING.x - 0.5,
    top: Math.round(box.top) - PADDING.y - 0.5,
    width: Math.round(box.width) + 2 * PADDING.x,
    height: Math.round(box.height) + 2 * PADDING.y,
  });
  painter.polygon(corners, { color: 'background', opacity });
  painter.polyline(corners, { color: 'currentColor', opacity: 0.25, width: 1 });
}
