import type { Box, Point } from '../../paint/painter';
import { isInside } from '../../plot/cursor/find';
import { overlaps } from '../free-space';

export interface LineLabel extends Point {
  /** In degrees, anticlockwise, and never upside down. */
  angle: number;
}

/** Pixels along a line from one label to the next. */
const SPACING = 420;
/** The least ratio of a label's chord to the length of line that it replaces. */
const STRAIGHTNESS = 0.94;
const SEARCH_STEP = 6;

/** One stroke, with the length from its start to each vertex. */
class Stroke {
  readonly #points: readonly number[];
  readonly #lengths: number[] = [0];

  constructor(points: readonly number[]) {
    this.#points = points;
    for (let i = 2; i < points.length; i += 2) {
      this.#lengths.push(
        this.length + Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]),
      );
    }
  }

  get length(): number {
    return this.#lengths[this.#lengths.length - 1];
  }

  at(length: number): Point {
    const next = Math.max(1, this.#vertexAfter(length));
    const share =
      (length - this.#lengths[next - 1]) / (this.#lengths[next] - this.#lengths[next - 1]) || 0;
    const [x0, y0, x1, y1] = this.#points.slice(2 * next - 2, 2 * next + 2);
    return { x: x0 + share * (x1 - x0), y: y0 + share * (y1 - y0) };
  }

  between(from: number, to: number): number[] {
    const [start, end] = [this.at(from), this.at(to)];
    const inner = this.#points.slice(2 * this.#vertexAfter(from), 2 * this.#vertexAfter(to));
    return [start.x, start.y].concat(inner, [end.x, end.y, NaN, NaN]);
  }

  #vertexAfter(length: number): number {
    let [low, high] = [0, this.#lengths.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#lengths[middle] > length) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

function strokesOf(points: readonly number[]): number[][] {
  const strokes: number[][] = [[]];
  for (const value of points) {
    const stroke = strokes[strokes.length - 1];
    if (!Number.isNaN(value)) stroke.push(value);
    else if (stroke.length > 0) strokes.push([]);
  }
  return strokes.filter(({ length }) => length >= 4);
}

function labelBetween(start: Point, end: Point, height: number): { label: LineLabel; box: Box } {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const label = {
    x: start.x + dx / 2,
    y: start.y + dy / 2,
    angle: (Math.atan(-dy / dx) * 180) / Math.PI,
  };
  const size = { width: Math.abs(dx) + height, height: Math.abs(dy) + height };
  return {
    label,
    box: { left: label.x - size.width / 2, top: label.y - size.height / 2, ...size },
  };
}

/** Finds straight stretches for labels of that size, clear of the `taken` boxes, and cuts the lines there. */
export function labelLines(
  points: readonly number[],
  { width, height }: Pick<Box, 'width' | 'height'>,
  frame: Box,
  taken: Box[],
): { lines: number[]; labels: LineLabel[] } {
  const pieces: number[][] = [];
  const labels: LineLabel[] = [];
  for (const stroke of strokesOf(points).map((each) => new Stroke(each))) {
    let drawnTo = 0;
    let at = stroke.length < 3 * width ? Infinity : Math.min(SPACING / 3, stroke.length / 4);
    for (; at + width < stroke.length - (drawnTo > 0 ? SPACING / 3 : 0); at += SEARCH_STEP) {
      const [start, end] = [stroke.at(at), stroke.at(at + width)];
      const { label, box } = labelBetween(start, end, height);
      const isStraight = Math.hypot(end.x - start.x, end.y - start.y) >= STRAIGHTNESS * width;
      const fits =
        isInside(frame, { x: box.left, y: box.top }) &&
        isInside(frame, { x: box.left + box.width, y: box.top + box.height });
      if (!isStraight || !fits || taken.some((other) => overlaps(other, box))) continue;
      pieces.push(stroke.between(drawnTo, at));
      labels.push(label);
      taken.push(box);
      drawnTo = at + width;
      at += SPACING;
    }
    pieces.push(stroke.between(drawnTo, stroke.length));
  }
  return { lines: pieces.flat(), labels };
}
