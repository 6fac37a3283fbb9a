import type {
  Appearance,
  Box,
  FillStyle,
  MarkerStyle,
  Painter,
  StrokeStyle,
  TextStyle,
} from './painter';

/** A canvas takes far longer over one long, tangled path than over the same in pieces. */
const VERTICES_PER_STROKE = 256;

export class CanvasPainter implements Painter {
  readonly #context: CanvasRenderingContext2D;
  readonly #appearance: Appearance;

  constructor(context: CanvasRenderingContext2D, appearance: Appearance) {
    this.#context = context;
    this.#appearance = appearance;
  }

  polyline(points: ArrayLike<number>, style: StrokeStyle): void {
    const context = this.#use(style);
    context.lineWidth = style.width;
    context.lineJoin = 'round';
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

      if (i > 0 && i % (2 * VERTICES_PER_STROKE) === 0) {
        context.stroke();
        context.beginPath();
        context.moveTo(x, y);
      }
    }
    context.stroke();
  }

  polygon(points: ArrayLike<number>, style: FillStyle): void {
    const context = this.#use(style);
    context.beginPath();
    for (let i = 0; i < points.length; i += 2) context.lineTo(points[i], points[i + 1]);
    context.fill();
  }

  rectangles(boxes: ArrayLike<number>, style: FillStyle): void {
    const context = this.#use(style);
    for (let i = 0; i < boxes.length; i += 4) {
      context.fillRect(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]);
    }
  }

  markers(points: ArrayLike<number>, style: MarkerStyle): void {
    const context = this.#use(style);
    for (let i = 0; i < points.length; i += 2) {
      context.beginPath();
      context.arc(points[i], points[i + 1], style.size / 2, 0, 2 * Math.PI);
      context.fill();
    }
  }

  text(text: string, x: number, y: number, style: TextStyle): void {
    const context = this.#use(style);
    context.font = `${this.#appearance.fontSize}px ${this.#appearance.fontFamily}`;
    context.textAlign = style.anchor === 'middle' ? 'center' : (style.anchor ?? 'start');
    context.fillText(text, x, y);
  }

  clipped({ left, top, width, height }: Box, paint: () => void): void {
    const context = this.#context;
    context.save();
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
    try {
      paint();
    } finally {
      context.restore();
    }
  }

  #use({ color, opacity = 1 }: FillStyle): CanvasRenderingContext2D {
    const context = this.#context;
    const resolved = this.#appearance.resolveColor(color);
    context.fillStyle = resolved;
    context.strokeStyle = resolved;
    context.globalAlpha = opacity;
    return context;
  }
}
