import type { Contour, ContourBand } from '@graticule/core';
import { clampedPixel } from '../../axes/scale';
import type { Box, StrokeStyle } from '../../paint/painter';
import { Pen } from '../../paint/pen';
import type { PaintContext } from '../../plot/layer';
import { labelLines } from './contour-labels';

export interface StyledContour extends Contour {
  stroke: StrokeStyle;
  text: string | undefined;
}

const LABEL_SIZE = 0.82;
const LABEL_GAP = 3;
/** A band's corners are kept this near the frame, where a canvas is still exact. */
const FAR = 3e4;

/** Calls `add` with the pixels of a line, leaving out vertices within half a device pixel of the last. */
function walk(
  line: Float64Array,
  place: (x: number, y: number) => [number, number],
  pixelRatio: number,
  add: (x: number, y: number) => void,
): void {
  let [lastX, lastY] = [NaN, NaN];
  for (let i = 0; i < line.length; i += 2) {
    const [x, y] = place(line[i], line[i + 1]);
    const isClose = (Math.abs(x - lastX) + Math.abs(y - lastY)) * pixelRatio < 0.5;
    if (isClose && i < line.length - 2) continue;
    add(x, y);
    [lastX, lastY] = [x, y];
  }
}

export function paintContours(contours: readonly StyledContour[], context: PaintContext): void {
  const { painter, x, y, frame, pixelRatio, fontSize } = context;
  const taken: Box[] = [...context.obstacles];
  const written = contours.flatMap(({ lines, stroke, text }) => {
    const pen = new Pen(frame);
    for (const line of lines) {
      pen.moveTo(NaN, NaN);
      walk(
        line,
        (atX, atY) => [x.toPixel(atX), y.toPixel(atY)],
        pixelRatio,
        (toX, toY) => pen.lineTo(toX, toY),
      );
    }
    if (!text) {
      painter.polyline(pen.points, stroke);
      return [];
    }
    const size = {
      width: LABEL_SIZE * painter.measure(text) + 2 * LABEL_GAP,
      height: LABEL_SIZE * fontSize,
    };
    const cut = labelLines(pen.points, size, frame, taken);
    painter.polyline(cut.lines, stroke);
    return cut.labels.map((label) => ({ ...label, text, color: stroke.color }));
  });
  for (const { text, x: atX, y: atY, angle, color } of written) {
    painter.text(text, atX, atY, {
      color,
      angle,
      size: LABEL_SIZE,
      anchor: 'middle',
      align: 'middle',
    });
  }
}

export function paintBand(
  { rings }: ContourBand,
  color: string,
  opacity: number,
  context: PaintContext,
): void {
  const { painter, x, y, pixelRatio } = context;
  const points: number[] = [];
  for (const ring of rings) {
    walk(
      ring,
      (atX, atY) => [clampedPixel(x, atX, FAR), clampedPixel(y, atY, FAR)],
      pixelRatio,
      (toX, toY) => points.push(toX, toY),
    );
    points.push(NaN, NaN);
  }
  painter.polygon(points, { color, opacity });
  // It closes the pale seam that smoothing leaves between two fills.
  if (opacity === 1) painter.polyline(points, { color, width: 0.6 });
}
