import { extremes } from '@graticule/core';
import type { PaintContext } from '../../plot/layer';
import { partByPixel } from '../series/pixel-columns';
import { indicesWithin, orderOf, type Rows, xAt } from '../series/rows';
import { LineShape, type Step } from './line-shape';

type Canvas = Pick<PaintContext, 'x' | 'y' | 'frame' | 'pixelRatio'>;

/** With fewer samples than this in a column of pixels, each is drawn. */
const LEAST_RUN = 3;
/** All that lies this far beyond one side of the frame counts as one column of pixels. */
const BEYOND = 8;

class Tracer {
  readonly shape: LineShape;
  readonly #rows: Rows;
  readonly #canvas: Canvas;

  constructor(rows: Rows, canvas: Canvas, strokeWidth: number, step: Step | undefined) {
    this.shape = new LineShape(canvas.frame, strokeWidth, canvas.pixelRatio, step);
    this.#rows = rows;
    this.#canvas = canvas;
  }

  /** For many sorted rows: finds where each column of pixels begins, without visiting the samples. */
  traceByPixel(from: number, to: number): void {
    const { x, pixelRatio } = this.#canvas;
    const { edges, first, step } = partByPixel(this.#rows, from, to, x, pixelRatio);
    // Fetched in a loop of their own, so that the processor waits for many of them at once.
    const { values } = this.#rows.y;
    const ends = new Float64Array(2 * edges.length);
    for (let part = 0; part + 1 < edges.length; part++) {
      if (edges[part] === edges[part + 1]) continue;
      ends[2 * part] = values[edges[part]];
      ends[2 * part + 1] = values[edges[part + 1] - 1];
    }
    for (let part = 0; part + 1 < edges.length; part++) {
      this.#addRun(
        first + part * step,
        edges[part],
        edges[part + 1],
        ends[2 * part],
        ends[2 * part + 1],
      );
    }
  }

  /** Visits every sample, and merges neighbours that fall in the same column of pixels. */
  traceBySample(from: number, to: number): void {
    if (from >= to) return;
    const { values } = this.#rows.y;
    let column = this.#columnOf(from);
    for (let start = from, end = from + 1; start < to; end++) {
      const next = end < to ? this.#columnOf(end) : NaN;
      if (next === column) continue;
      if (Number.isNaN(column)) this.shape.lift();
      else this.#addRun(column, start, end, values[start], values[end - 1]);
      column = next;
      start = end;
    }
  }

  #columnOf(index: number): number {
    const { x, frame, pixelRatio } = this.#canvas;
    const pixel = x.toPixel(xAt(this.#rows, index));
    const near = Math.max(frame.left - BEYOND, Math.min(frame.left + frame.width + BEYOND, pixel));
    return Math.floor(near * pixelRatio);
  }

  #addRun(column: number, start: number, end: number, firstValue: number, lastValue: number): void {
    const rows = this.#rows;
    const { x, y } = this.#canvas;
    if (end - start < LEAST_RUN) {
      if (end > start) this.shape.addPoint(x.toPixel(xAt(rows, start)), y.toPixel(firstValue));
      if (end > start + 1) this.shape.addPoint(x.toPixel(xAt(rows, end - 1)), y.toPixel(lastValue));
      return;
    }
    const { min, max, hasGap } = extremes(
      rows.y.column,
      rows.y.start + start,
      rows.y.start + end,
      y.floor,
    );
    const isYDownward = y.pixels[0] < y.pixels[1];
    this.shape.addRun({
      column,
      firstX: x.toPixel(xAt(rows, start)),
      firstY: y.toPixel(firstValue),
      lastX: x.toPixel(xAt(rows, end - 1)),
      lastY: y.toPixel(lastValue),
      top: y.toPixel(isYDownward ? min : max),
      bottom: y.toPixel(isYDownward ? max : min),
      hasGap,
    });
  }
}

/** The line through `rows`, in the data's order. Over sorted x its cost goes by pixels, not samples. */
export function traceLine(rows: Rows, canvas: Canvas, strokeWidth: number, step?: Step): LineShape {
  const tracer = new Tracer(rows, canvas, strokeWidth, step);
  const [from, to] = indicesWithin(rows, canvas.x.range[0], canvas.x.range[1]);
  const isDense = to - from > LEAST_RUN * canvas.frame.width * canvas.pixelRatio;

  // One more sample on each side carries the line to the frame's edges.
  tracer.traceBySample(Math.max(0, from - 1), from);
  if (isDense && orderOf(rows) !== 'unsorted') tracer.traceByPixel(from, to);
  else tracer.traceBySample(from, to);
  tracer.traceBySample(to, Math.min(rows.length, to + 1));
  tracer.shape.lift();
  return tracer.shape;
}
