import { Overdraw } from './overdraw';
import type { Box } from './painter';

/** Wider than any stroke, so that a cut end is never seen. */
const MARGIN = 32;
/** After so many segments, one that only retraces others is left out. */
const MOST_PLAIN = 8000;

/**
 * Collects a polyline for a painter, cut to a box. After a deep zoom a neighbouring point may lie
 * billions of pixels away, where a canvas's 32-bit arithmetic would bend the line.
 */
export class Pen {
  /** x0, y0, x1, y1, …, with a pair of NaN between strokes. */
  readonly points: number[] = [];

  readonly #left: number;
  readonly #right: number;
  readonly #top: number;
  readonly #bottom: number;
  #x = NaN;
  #y = NaN;
  #isStrokeOpen = false;
  #overdraw: Overdraw | undefined;

  constructor({ left, top, width, height }: Box) {
    this.#left = left - MARGIN;
    this.#right = left + width + MARGIN;
    this.#top = top - MARGIN;
    this.#bottom = top + height + MARGIN;
  }

  /** Moves without drawing. */
  moveTo(x: number, y: number): void {
    this.#x = x;
    this.#y = y;
    this.#isStrokeOpen = false;
  }

  /** Draws from the last position, if there is one. NaN lifts the pen. */
  lineTo(x: number, y: number): void {
    const fromX = this.#x;
    const fromY = this.#y;
    this.#x = x;
    this.#y = y;
    if (this.#contains(fromX, fromY) && this.#contains(x, y)) {
      this.#addSegment(fromX, fromY, x, y);
    } else {
      this.#addCutSegment(fromX, fromY, x, y);
    }
  }

  #contains(x: number, y: number): boolean {
    return x >= this.#left && x <= this.#right && y >= this.#top && y <= this.#bottom;
  }

  #addSegment(fromX: number, fromY: number, x: number, y: number): void {
    if (this.points.length > 2 * MOST_PLAIN) {
      this.#overdraw ??= new Overdraw(this.#right - this.#left, this.#bottom - this.#top);
      if (!this.#overdraw.add(fromX - this.#left, fromY - this.#top, x - fromX, y - fromY)) {
        this.#isStrokeOpen = false;
        return;
      }
    }
    if (!this.#isStrokeOpen && this.points.length > 0) this.points.push(NaN, NaN);
    if (!this.#isStrokeOpen) this.points.push(fromX, fromY);
    this.points.push(x, y);
    this.#isStrokeOpen = true;
  }

  /** Liang–Barsky: the part of from + t·(to − from), 0 ≤ t ≤ 1, that lies within all four edges. */
  #addCutSegment(fromX: number, fromY: number, x: number, y: number): void {
    const dx = x - fromX;
    const dy = y - fromY;
    const atLeft = (this.#left - fromX) / dx;
    const atRight = (this.#right - fromX) / dx;
    const atTop = (this.#top - fromY) / dy;
    const atBottom = (this.#bottom - fromY) / dy;
    const enters = Math.max(0, Math.min(atLeft, atRight), Math.min(atTop, atBottom));
    const leaves = Math.min(1, Math.max(atLeft, atRight), Math.max(atTop, atBottom));

    if (enters < leaves) {
      this.#addSegment(
        fromX + enters * dx,
        fromY + enters * dy,
        fromX + leaves * dx,
        fromY + leaves * dy,
      );
    }
    if (!(enters < leaves && leaves === 1)) this.#isStrokeOpen = false;
  }
}
