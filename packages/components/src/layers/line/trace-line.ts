import { extremes } from '@graticule/core';
import { floorOf } from '../../axes/scale';
import type { PaintContext } from '../../plot/layer';
import { firstIndex, indicesWithin, orderOf, type Rows, xAt, yAt } from '../rows';
import { LineShape } from './line-shape';

type Canvas = Pick<PaintContext, 'x' | 'y' | 'frame' | 'pixelRatio'>;

/** With fewer samples than this in a column of pixels, each is drawn. */
const LEAST_RUN = 3;

class Tracer {
  readonly shape: LineShape;
  readonly #rows: Rows;
  readonly #canvas: Canvas;

  constructor(rows: Rows, canvas: Canvas, strokeWidth: number) {
    this.shape = new LineShape(canvas.frame, strokeWidth, canvas.pixelRatio);
    this.#rows = rows;
    this.#canvas = canvas;
  }

  /** Finds each column of pixels by a search, and its extremes in the pyramid. */
  traceSorted(isAscending: boolean): void {
    const rows = this.#rows;
    const { x, pixelRatio } = this.#canvas;
    const [from, to] = indicesWithin(rows, x.range[0], x.range[1]);
    if (from > 0) this.#addPoint(from - 1);

    let stride = 1;
    for (let start = from; start < to;) {
      const column = this.#columnOf(start);
      const edge = x.fromPixel((isAscending ? column + 1 : column) / pixelRatio);
      const isPast = isAscending
        ? (value: number) => value >= edge
        : (value: number) => value < edge;
      // Evenly spaced samples put the same number in each column, so look there first.
      const guess = Math.min(to, start + stride + 1);
      const low = guess - 3 > start && !isPast(xAt(rows, guess - 3)) ? guess - 2 : start + 1;
      const high = guess < to && isPast(xAt(rows, guess)) ? guess : to;
      const end = firstIndex(rows, isPast, low, high);
      this.#addRun(column, start, end);
      stride = end - start;
      start = end;
    }
    if (to < rows.length) this.#addPoint(to);
  }

  /** Visits every sample, and merges neighbours that fall in the same column of pixels. */
  traceUnsorted(): void {
    const { length } = this.#rows;
    let column = this.#columnOf(0);
    for (let start = 0, end = 1; start < length; end++) {
      const next = end < length ? this.#columnOf(end) : NaN;
      if (next === column) continue;
      this.#addRun(column, start, end);
      column = next;
      start = end;
    }
  }

  /** All that lies beyond one side of the frame counts as one column. */
  #columnOf(index: number): number {
    const { x, frame, pixelRatio } = this.#canvas;
    const pixel = x.toPixel(xAt(this.#rows, index));
    const beyond = 8;
    return Math.floor(
      Math.max(frame.left - beyond, Math.min(frame.left + frame.width + beyond, pixel)) *
        pixelRatio,
    );
  }

  #addPoint(index: number): void {
    const { x, y } = this.#canvas;
    this.shape.addPoint(x.toPixel(xAt(this.#rows, index)), y.toPixel(yAt(this.#rows, index)));
  }

  #addRun(column: number, start: number, end: number): void {
    if (end - start < LEAST_RUN) {
      for (let index = start; index < end; index++) this.#addPoint(index);
      return;
    }
    const rows = this.#rows;
    const { x, y } = this.#canvas;
    const { min, max, hasGap } = extremes(
      rows.y.column,
      rows.y.start + start,
      rows.y.start + end,
      floorOf(y.kind),
    );
    this.shape.addRun({
      column,
      firstX: x.toPixel(xAt(rows, start)),
      firstY: y.toPixel(yAt(rows, start)),
      lastX: x.toPixel(xAt(rows, end - 1)),
      lastY: y.toPixel(yAt(rows, end - 1)),
      top: y.toPixel(max),
      bottom: y.toPixel(min),
      hasGap,
    });
  }
}

/** The line through `rows`, in the data's order. Over sorted x its cost goes by pixels, not samples. */
export function traceLine(rows: Rows, canvas: Canvas, strokeWidth: number): LineShape {
  const tracer = new Tracer(rows, canvas, strokeWidth);
  const order = orderOf(rows);
  if (order === 'unsorted') tracer.traceUnsorted();
  else tracer.traceSorted(order === 'ascending');
  tracer.shape.lift();
  return tracer.shape;
}
