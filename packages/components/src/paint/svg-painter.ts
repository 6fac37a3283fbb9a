import { widthOf } from '../text/rich-text';
import { typeset } from '../text/tex';
import { dashLengths } from './dash';
import { hatchLines } from './hatch';
import type {
  Appearance,
  Box,
  FillStyle,
  MarkerStyle,
  Painter,
  Pixels,
  StrokeStyle,
  TextStyle,
} from './painter';
import { toDrawable } from './scratch-canvas';
import { markerElements, textElement } from './svg-elements';
import { element, roundPixel } from './svg-markup';

function pathThrough(points: ArrayLike<number>): string {
  let path = '';
  let isPenDown = false;
  for (let i = 0; i < points.length; i += 2) {
    const isBreak = Number.isNaN(points[i]) || Number.isNaN(points[i + 1]);
    if (!isBreak)
      path += `${isPenDown ? 'L' : 'M'}${roundPixel(points[i])} ${roundPixel(points[i + 1])}`;
    isPenDown = !isBreak;
  }
  return path;
}

/** From the geometry, so that figures pasted into one page cannot clip each other wrongly. */
function clipId(shape: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < shape.length; i++) hash = Math.imul(hash ^ shape.charCodeAt(i), 0x01000193);
  return `clip-${(hash >>> 0).toString(36)}`;
}

export class SvgPainter implements Painter {
  readonly #appearance: Appearance;
  readonly #clipIds = new Set<string>();
  #bounds: Box;
  #markup = '';

  constructor(appearance: Appearance, bounds: Box) {
    this.#appearance = appearance;
    this.#bounds = bounds;
  }

  /** All that has been painted, as SVG elements. */
  get markup(): string {
    return this.#markup;
  }

  polyline(points: ArrayLike<number>, { color, opacity, width, dash }: StrokeStyle): void {
    const d = pathThrough(points);
    if (d === '') return;
    this.#markup += element('path', {
      d,
      fill: 'none',
      stroke: this.#appearance.resolveColor(color),
      'stroke-width': width,
      'stroke-linejoin': 'round',
      'stroke-dasharray': dashLengths(dash, width).map(roundPixel).join(' ') || undefined,
      opacity,
    });
  }

  polygon(points: ArrayLike<number>, style: FillStyle): void {
    this.#fill(pathThrough(points), style, 'evenodd');
  }

  rectangles(boxes: ArrayLike<number>, style: FillStyle): void {
    let path = '';
    for (let i = 0; i < boxes.length; i += 4) {
      const [left, top, width, height] = [0, 1, 2, 3].map((part) => roundPixel(boxes[i + part]));
      if (Number.isFinite(left + top + width + height))
        path += `M${left} ${top}h${width}v${height}h${-width}z`;
    }
    this.#fill(path, style, undefined);
  }

  markers(points: ArrayLike<number>, style: MarkerStyle): void {
    this.#markup += markerElements(points, style, this.#appearance);
  }

  text(text: string, x: number, y: number, style: TextStyle): void {
    if (Number.isFinite(x + y)) this.#markup += textElement(text, x, y, style, this.#appearance);
  }

  measure(text: string): number {
    const { measure } = this.#appearance;
    return widthOf(typeset(text, measure), measure);
  }

  image(pixels: Pixels, { left, top, width, height }: Box): void {
    if (pixels.data.length === 0) return;
    const canvas = document.createElement('canvas');
    canvas.width = pixels.width;
    canvas.height = pixels.height;
    canvas.getContext('2d')?.drawImage(toDrawable(pixels), 0, 0);
    this.#markup += element('image', {
      x: left,
      y: top,
      width,
      height,
      preserveAspectRatio: 'none',
      'image-rendering': 'pixelated',
      href: canvas.toDataURL(),
    });
  }

  clipped(box: Box, paint: () => void): void {
    const outer = this.#bounds;
    const { left, top, width, height } = box;
    this.#bounds = box;
    try {
      this.#within(element('rect', { x: left, y: top, width, height }), paint);
    } finally {
      this.#bounds = outer;
    }
  }

  #within(shape: string, paint: () => void): void {
    const id = clipId(shape);
    if (!this.#clipIds.has(id)) this.#markup += element('clipPath', { id }, shape);
    this.#clipIds.add(id);
    this.#markup += `<g clip-path="url(#${id})">`;
    try {
      paint();
    } finally {
      this.#markup += '</g>';
    }
  }

  #fill(d: string, { color, opacity, hatch }: FillStyle, rule: 'evenodd' | undefined): void {
    if (d === '') return;
    if (hatch) {
      const lines = hatchLines(hatch, this.#bounds);
      const shape = element('path', { d, 'clip-rule': rule });
      this.#within(shape, () => this.polyline(lines, { color, opacity, width: 1 }));
      return;
    }
    const fill = this.#appearance.resolveColor(color);
    this.#markup += element('path', { d, fill, 'fill-rule': rule, opacity });
  }
}
