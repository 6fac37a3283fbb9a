import type {
  Appearance,
  Box,
  FillStyle,
  MarkerStyle,
  Painter,
  StrokeStyle,
  TextStyle,
} from './painter';
import { element, escapeXml, roundPixel } from './svg-markup';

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

export class SvgPainter implements Painter {
  readonly #appearance: Appearance;
  #markup = '';

  constructor(appearance: Appearance) {
    this.#appearance = appearance;
  }

  /** All that has been painted, as SVG elements. */
  get markup(): string {
    return this.#markup;
  }

  polyline(points: ArrayLike<number>, { color, opacity, width }: StrokeStyle): void {
    this.#addPath(pathThrough(points), {
      fill: 'none',
      stroke: this.#appearance.resolveColor(color),
      'stroke-width': width,
      'stroke-linejoin': 'round',
      opacity,
    });
  }

  polygon(points: ArrayLike<number>, style: FillStyle): void {
    if (points.length > 0) this.#addPath(`${pathThrough(points)}Z`, this.#fill(style));
  }

  rectangles(boxes: ArrayLike<number>, style: FillStyle): void {
    let path = '';
    for (let i = 0; i < boxes.length; i += 4) {
      const [left, top, width, height] = [0, 1, 2, 3].map((part) => roundPixel(boxes[i + part]));
      path += `M${left} ${top}h${width}v${height}h${-width}z`;
    }
    this.#addPath(path, this.#fill(style));
  }

  markers(points: ArrayLike<number>, { color, opacity, size }: MarkerStyle): void {
    let discs = '';
    for (let i = 0; i < points.length; i += 2) {
      discs += element('circle', { cx: points[i], cy: points[i + 1], r: size / 2 });
    }
    const fill = this.#appearance.resolveColor(color);
    if (discs !== '') this.#markup += element('g', { fill, 'fill-opacity': opacity }, discs);
  }

  text(text: string, x: number, y: number, style: TextStyle): void {
    const attributes = { x, y, 'text-anchor': style.anchor, ...this.#fill(style) };
    this.#markup += element('text', attributes, escapeXml(text));
  }

  clipped({ left, top, width, height }: Box, paint: () => void): void {
    const before = this.#markup;
    this.#markup = '';
    try {
      paint();
    } finally {
      // Named by its geometry, so that figures pasted into one page cannot clip each other wrongly.
      const id = `clip-${[left, top, width, height].map(roundPixel).join('-')}`;
      const shape = element(
        'clipPath',
        { id },
        element('rect', { x: left, y: top, width, height }),
      );
      const definition = before.includes(shape) ? '' : shape;
      this.#markup =
        before + definition + element('g', { 'clip-path': `url(#${id})` }, this.#markup);
    }
  }

  #fill({ color, opacity }: FillStyle): { fill: string; opacity: number | undefined } {
    return { fill: this.#appearance.resolveColor(color), opacity };
  }

  #addPath(d: string, attributes: Parameters<typeof element>[1]): void {
    if (d !== '') this.#markup += element('path', { d, ...attributes });
  }
}
