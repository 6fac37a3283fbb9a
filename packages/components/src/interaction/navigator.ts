import { showable } from '../axes/range';
import { makeScale, type Range, type Scale } from '../axes/scale';
import type { Box } from '../paint/painter';
import type { PlotController } from '../plot/controller';

export interface Point {
  x: number;
  y: number;
}

/** For each axis that is to change, the two pixels that are to become its ends. */
export interface PixelView {
  x?: readonly [number, number];
  y?: readonly [number, number];
}

export type Scales = Record<'x' | 'y', Scale>;

function rangeBetween(scale: Scale, [from, to]: readonly [number, number]): Range {
  return showable([scale.fromPixel(from), scale.fromPixel(to)], scale.kind);
}

/** Turns gestures, which are in pixels, into a plot's views. */
export class Navigator {
  readonly #root: HTMLElement;
  readonly #plot: PlotController;

  constructor(root: HTMLElement, plot: PlotController) {
    this.#root = root;
    this.#plot = plot;
  }

  get frame(): Box {
    return this.#plot.getSnapshot().composition.frame;
  }

  /** As painted, but with any change of view that is still waiting for its frame. */
  get scales(): Scales {
    const { composition } = this.#plot.getSnapshot();
    const current = (axis: 'x' | 'y'): Scale => {
      const { scale } = composition[axis];
      const range = this.#plot.view[axis];
      const isUsable = range?.every((end) => Number.isFinite(scale.toPixel(end)));
      return range && isUsable
        ? makeScale(scale.kind, showable(range, scale.kind), scale.pixels)
        : scale;
    };
    return { x: current('x'), y: current('y') };
  }

  /** An event's place in the plot, even under a CSS transform. */
  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width, height } = this.#root.getBoundingClientRect();
    const { offsetWidth, offsetHeight, clientLeft, clientTop } = this.#root;
    return {
      x: ((clientX - left) * offsetWidth) / width - clientLeft,
      y: ((clientY - top) * offsetHeight) / height - clientTop,
    };
  }

  /** The axes that a gesture here acts on: both inside the frame, one on its labels. */
  axesAt({ x, y }: Point): ('x' | 'y')[] {
    const { left, top, width, height } = this.frame;
    const isAlongX = x >= left && x <= left + width;
    const isAlongY = y >= top && y <= top + height;
    if (isAlongX && isAlongY) return ['x', 'y'];
    if (isAlongX && y > top) return ['x'];
    return isAlongY && x < left ? ['y'] : [];
  }

  show(pixels: PixelView, scales = this.scales): void {
    const view = { ...this.#plot.view };
    if (pixels.x) view.x = rangeBetween(scales.x, pixels.x);
    if (pixels.y) view.y = rangeBetween(scales.y, pixels.y);
    this.#plot.changeView(view);
  }

  /** Multiplies the visible span by `factor`, keeping what is at `centre` in its place. */
  zoom(axes: readonly ('x' | 'y')[], centre: Point, factor: number): void {
    const { scales } = this;
    const pixels: PixelView = {};
    for (const axis of axes) {
      const [from, to] = scales[axis].pixels.map(
        (end) => centre[axis] + (end - centre[axis]) * factor,
      );
      pixels[axis] = [from, to];
    }
    this.show(pixels, scales);
  }

  /** Moves the data by so many pixels from where `scales` had it. */
  pan(by: Partial<Point>, scales = this.scales): void {
    const pixels: PixelView = {};
    for (const axis of ['x', 'y'] as const) {
      const shift = by[axis];
      const [from, to] = scales[axis].pixels;
      if (shift !== undefined) pixels[axis] = [from - shift, to - shift];
    }
    this.show(pixels, scales);
  }

  reset(): void {
    this.#plot.changeView(undefined);
  }
}
