import type { Box } from '../../paint/painter';
import { Pen } from '../../paint/pen';

/** Consecutive samples within one column of device pixels, in CSS pixels. Unknown ends are NaN. */
export interface Run {
  column: number;
  firstX: number;
  firstY: number;
  lastX: number;
  lastY: number;
  top: number;
  bottom: number;
  hasGap: boolean;
}

/** How far from one point to the next the line changes its level. */
export const STEPS = { before: 0, middle: 0.5, after: 1 };

export type Step = keyof typeof STEPS;

/** A run taller than this that turns back on itself is filled as a bar rather than stroked. */
const TALLEST_STROKED = 2;

/**
 * What a line looks like at one zoom: strokes, bars for the columns of pixels that it fills (which
 * paint many times faster than a zigzag, and look the same), and dots for lone samples.
 */
export class LineShape {
  readonly bars: number[] = [];
  readonly dots: number[] = [];

  readonly #pen: Pen;
  readonly #frame: Box;
  readonly #strokeWidth: number;
  readonly #pixelRatio: number;
  readonly #step: number | undefined;
  #lastX = NaN;
  #lastY = NaN;
  #isLone = false;
  /** The column of the bar that was added last, if nothing has been added since. */
  #barColumn = NaN;
  #gapColumn = NaN;

  constructor(frame: Box, strokeWidth: number, pixelRatio: number, step: Step | undefined) {
    this.#pen = new Pen(frame);
    this.#frame = frame;
    this.#strokeWidth = strokeWidth;
    this.#pixelRatio = pixelRatio;
    this.#step = step && STEPS[step];
  }

  get strokes(): number[] {
    return this.#pen.points;
  }

  /** NaN is a gap. */
  addPoint(x: number, y: number): void {
    if (Number.isNaN(x) || Number.isNaN(y)) {
      this.#stepToward(x, y);
      this.lift();
      // A step after the gap begins from here.
      this.#lastX = x;
      return;
    }
    this.#isLone =
      Number.isNaN(this.#lastY) || (this.#isLone && x === this.#lastX && y === this.#lastY);
    this.#stepToward(x, y);
    this.#pen.lineTo(x, y);
    this.#lastX = x;
    this.#lastY = y;
    this.#barColumn = NaN;
  }

  addRun(run: Run): void {
    const { firstX, firstY, lastX, lastY, top, bottom } = run;
    if (run.hasGap) {
      this.#addBrokenRun(run);
      return;
    }
    const isMonotonic = top === Math.min(firstY, lastY) && bottom === Math.max(firstY, lastY);
    if (!isMonotonic && bottom - top > TALLEST_STROKED) {
      this.#addFilledRun(run);
      return;
    }

    this.addPoint(firstX, firstY);
    if (!isMonotonic) {
      const middle = (firstX + lastX) / 2;
      this.addPoint(middle, firstY < lastY ? top : bottom);
      this.addPoint(middle, firstY < lastY ? bottom : top);
    }
    this.addPoint(lastX, lastY);
  }

  /** Ends the present stroke; call it last. */
  lift(): void {
    const { left, top, width, height } = this.#frame;
    const isInView =
      Math.abs(this.#lastX - left - width / 2) <= width &&
      Math.abs(this.#lastY - top - height / 2) <= height;
    if (this.#isLone && isInView) this.dots.push(this.#lastX, this.#lastY);
    this.#continueFrom(NaN, NaN);
    this.#barColumn = NaN;
  }

  /** The two corners of a step. Beside a gap, the half that has a level is still drawn. */
  #stepToward(x: number, y: number): void {
    if (this.#step === undefined) return;
    const corner = this.#lastX + this.#step * (x - this.#lastX);
    if (Number.isNaN(corner)) return;
    this.#pen.lineTo(corner, this.#lastY);
    this.#pen.lineTo(corner, y);
    if (corner !== (Number.isNaN(y) ? this.#lastX : x)) this.#isLone = false;
  }

  #continueFrom(x: number, y: number): void {
    this.#pen.moveTo(x, y);
    this.#lastX = x;
    this.#lastY = y;
    this.#isLone = false;
  }

  #addFilledRun({ column, firstX, firstY, lastX, lastY, top, bottom }: Run): void {
    if (Math.abs(column - this.#barColumn) === 1) {
      this.#addBar(column, Math.min(top, this.#lastY), Math.max(bottom, this.#lastY));
    } else {
      this.#stepToward(firstX, firstY);
      this.#pen.lineTo(firstX, firstY);
      this.#addBar(column, top, bottom);
    }
    this.#continueFrom(lastX, lastY);
    this.#barColumn = column;
  }

  /**
   * A gap narrower than a pixel is widened to one, so that it can be seen; the run's extremes are
   * still drawn. Where gaps fill column after column, the runs are drawn whole, or no line would be left.
   */
  #addBrokenRun({ column, firstX, firstY, lastX, lastY, top, bottom }: Run): void {
    const followsGap = Math.abs(column - this.#gapColumn) === 1;
    const isAlone = Number.isNaN(this.#lastY) && Number.isNaN(lastY);
    this.#gapColumn = column;
    this.addPoint(firstX, firstY);
    this.lift();
    if (top <= bottom && (followsGap || isAlone || bottom - top > this.#strokeWidth))
      this.#addBar(column, top, bottom);
    if (!Number.isNaN(lastY)) this.addPoint(lastX, lastY);
  }

  /** On whole device pixels, which are sharper and much quicker to fill. */
  #addBar(column: number, top: number, bottom: number): void {
    const ratio = this.#pixelRatio;
    const frame = this.#frame;
    const thickness = Math.max(1, Math.floor(this.#strokeWidth * ratio));
    const before = (thickness - 1) >> 1;
    const from = Math.max(Math.floor(top * ratio) - before, Math.floor(frame.top * ratio));
    const to = Math.min(
      Math.floor(bottom * ratio) - before + thickness,
      Math.ceil((frame.top + frame.height) * ratio),
    );
    if (from < to)
      this.bars.push(
        (column - before) / ratio,
        from / ratio,
        thickness / ratio,
        (to - from) / ratio,
      );
  }
}
