import { widthOf } from '../text/rich-text';
import { typeset } from '../text/tex';
import { drawMarker } from './canvas-marker';
import { drawText } from './canvas-text';
import { dashLengths } from './dash';
import { hatchLines } from './hatch';
import { markerAt } from './marker-shapes';
import { stampMarkers } from './marker-stamper';
import type {
  Appearance,
  Box,
  FillStyle,
  Ink,
  MarkerStyle,
  Painter,
  Pixels,
  StrokeStyle,
  TextStyle,
} from './painter';
import { type Context2D, toDrawable } from './scratch-canvas';

/** A canvas takes far longer over one long, tangled path than over the same in pieces. */
const VERTICES_PER_STROKE = 256;
const LEAST_STAMPED_MARKERS = 2000;
const LARGEST_STAMPED_SIZE = 32;

function largestOf({ size, sizes = [] }: MarkerStyle): number {
  let largest = sizes.length > 0 ? 0 : size;
  for (let i = 0; i < sizes.length; i++) largest = Math.max(largest, sizes[i]);
  return largest;
}

export class CanvasPainter implements Painter {
  readonly #context: Context2D;
  readonly #appearance: Appearance;
  #bounds: Box;

  /** `bounds` is the part of the plot that the canvas shows. */
  constructor(context: Context2D, appearance: Appearance, bounds: Box) {
    this.#context = context;
    this.#appearance = appearance;
    this.#bounds = bounds;
  }

  polyline(points: ArrayLike<number>, style: StrokeStyle): void {
    const dashes = dashLengths(style.dash, style.width);
    const context = this.#use(style);
    // A break in the path would begin the pattern anew.
    const mayBreak = dashes.length === 0;
    context.lineWidth = style.width;
    context.lineJoin = 'round';
    context.setLineDash(dashes);
    context.beginPath();
    let isPenDown = false;
    for (let i = 0; i < points.length; i += 2) {
      const x = points[i];
      const y = points[i + 1];
      if (Number.isNaN(x) || Number.isNaN(y)) {
        isPenDown = false;
        continue;
      }
      if (isPenDown) context.lineTo(x, y);
      else context.moveTo(x, y);
      isPenDown = true;

      if (mayBreak && i > 0 && i % (2 * VERTICES_PER_STROKE) === 0) {
        context.stroke();
        context.beginPath();
        context.moveTo(x, y);
      }
    }
    context.stroke();
    context.setLineDash([]);
  }

  polygon(points: ArrayLike<number>, style: FillStyle): void {
    const context = this.#use(style);
    context.beginPath();
    let isPenDown = false;
    for (let i = 0; i < points.length; i += 2) {
      if (isPenDown) context.lineTo(points[i], points[i + 1]);
      else context.moveTo(points[i], points[i + 1]);
      isPenDown = !Number.isNaN(points[i] + points[i + 1]);
    }
    if (style.hatch) this.#hatchPath(style, 'evenodd');
    else context.fill('evenodd');
  }

  rectangles(boxes: ArrayLike<number>, style: FillStyle): void {
    const context = this.#use(style);
    context.beginPath();
    for (let i = 0; i < boxes.length; i += 4) {
      if (style.hatch) context.rect(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]);
      else context.fillRect(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]);
    }
    if (style.hatch) this.#hatchPath(style, 'nonzero');
  }

  markers(points: ArrayLike<number>, style: MarkerStyle): void {
    const context = this.#context;
    const { resolveColor, fontFamily } = this.#appearance;
    const largest = largestOf(style);
    if (points.length >= 2 * LEAST_STAMPED_MARKERS && largest <= LARGEST_STAMPED_SIZE) {
      stampMarkers(context, points, style, largest, this.#appearance);
      return;
    }
    for (let i = 0; 2 * i < points.length; i++) {
      const marker = markerAt(style, i);
      if (marker.fill !== undefined) context.fillStyle = resolveColor(marker.fill);
      if (marker.stroke !== undefined) context.strokeStyle = resolveColor(marker.stroke);
      context.globalAlpha = marker.opacity;
      drawMarker(context, marker, points[2 * i], points[2 * i + 1], fontFamily);
    }
  }

  text(text: string, x: number, y: number, style: TextStyle): void {
    if (Number.isFinite(x + y)) drawText(this.#context, text, x, y, style, this.#appearance);
  }

  measure(text: string): number {
    const { measure } = this.#appearance;
    return widthOf(typeset(text, measure), measure);
  }

  image(pixels: Pixels, { left, top, width, height }: Box): void {
    if (pixels.data.length === 0) return;
    this.#context.globalAlpha = 1;
    this.#context.imageSmoothingEnabled = false;
    this.#context.drawImage(toDrawable(pixels), left, top, width, height);
  }

  clipped(box: Box, paint: () => void): void {
    const context = this.#context;
    const outer = this.#bounds;
    context.save();
    context.beginPath();
    context.rect(box.left, box.top, box.width, box.height);
    context.clip();
    this.#bounds = box;
    try {
      paint();
    } finally {
      this.#bounds = outer;
      context.restore();
    }
  }

  #hatchPath({ hatch = 'diagonal', color, opacity }: FillStyle, rule: CanvasFillRule): void {
    const lines = hatchLines(hatch, this.#bounds);
    this.#context.save();
    this.#context.clip(rule);
    this.polyline(lines, { color, opacity, width: 1 });
    this.#context.restore();
  }

  #use({ color, opacity = 1 }: Ink): Context2D {
    const context = this.#context;
    const resolved = this.#appearance.resolveColor(color);
    context.fillStyle = resolved;
    context.strokeStyle = resolved;
    context.globalAlpha = opacity;
    return context;
  }
}
