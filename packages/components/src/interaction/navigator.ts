import { withEnds } from '../axes/home-range';
import { showable } from '../axes/range';
import { lengthOf, makeScale, type Range, rangeBetween, type Scale } from '../axes/scale';
import type { Box, Point } from '../paint/painter';
import type { PlotController } from '../plot/controller';
import { sidesOf } from '../plot/layout/guides';
import { AXIS_NAMES, type AxisName, keyOf, type View } from '../plot/settings';

/** For each axis that is to change, the two pixels that are to become its ends. */
export type PixelView = Partial<Record<AxisName, readonly [number, number]>>;

/** What a gesture starts from. All its steps go from there, and are one step in the history. */
export type Origin = Partial<Record<AxisName, Scale>>;

export function directionOf(axis: AxisName): keyof Point {
  return axis === 'x' ? 'x' : 'y';
}

/** Turns gestures, which are in pixels, into a plot's views. */
export class Navigator {
  readonly plot: PlotController;
  readonly root: HTMLElement;

  constructor(root: HTMLElement, plot: PlotController) {
    this.root = root;
    this.plot = plot;
  }

  get frame(): Box {
    return this.plot.composition.frame;
  }

  get centre(): Point {
    const { left, top, width, height } = this.frame;
    return { x: left + width / 2, y: top + height / 2 };
  }

  /** The axes that a gesture in the frame moves. A y that follows the visible x goes on doing so. */
  get axes(): AxisName[] {
    const { draft } = this.plot.composition;
    const follows = (axis: AxisName): boolean =>
      axis !== 'x' && draft[axis]?.options.range === 'visible' && !this.plot.view[axis];
    return AXIS_NAMES.filter((axis) => draft[axis] && !follows(axis));
  }

  /** The scales as painted, but with any change of view that is still waiting for its frame. */
  get origin(): Origin {
    const { scales, draft } = this.plot.composition;
    const { view } = this.plot.viewer;
    if (keyOf({ view }) === keyOf({ view: draft.settings.view })) return { ...scales };
    const entries = AXIS_NAMES.map((axis) => {
      const [scale, wished] = [scales[axis], view[axis]];
      const range = scale && wished?.every(Number.isFinite) && withEnds(wished, scale.range, scale);
      return [axis, range ? makeScale(scale, range, scale.pixels) : scale] as const;
    });
    return Object.fromEntries(entries);
  }

  /** An event's place in the plot, even under a CSS transform. */
  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width, height } = this.root.getBoundingClientRect();
    const { offsetWidth, offsetHeight, clientLeft, clientTop } = this.root;
    return {
      x: ((clientX - left) * offsetWidth) / width - clientLeft,
      y: ((clientY - top) * offsetHeight) / height - clientTop,
    };
  }

  /** The axes that a gesture here acts on: all inside the frame, and one on its labels. */
  axesAt({ x, y }: Point): AxisName[] {
    const { left, top, width, height } = this.frame;
    const { draft } = this.plot.composition;
    const isAlongX = x >= left && x <= left + width;
    const isAlongY = y >= top && y <= top + height;
    if (isAlongX && isAlongY) return this.axes;
    if (isAlongX)
      return y > top || sidesOf(draft).x === 'top' || draft.x.options.secondary ? ['x'] : [];
    if (!isAlongY) return [];
    return draft.y2 && sidesOf(draft).y2 === (x < left ? 'left' : 'right') ? ['y2'] : ['y'];
  }

  rangesOf(pixels: PixelView, origin = this.origin): View {
    const ranges: Partial<Record<AxisName, Range>> = {};
    for (const axis of AXIS_NAMES) {
      const [scale, ends] = [origin[axis], pixels[axis]];
      if (scale && ends) ranges[axis] = showable(rangeBetween(scale, ...ends), scale.kind);
    }
    return ranges;
  }

  show(pixels: PixelView, origin = this.origin, gesture: object = origin): void {
    const ranges = this.rangesOf(this.#keepingAspect(pixels, origin), origin);
    this.plot.changeView({ ...this.plot.view, ...ranges }, gesture);
  }

  /** Multiplies the visible span by `factor`, keeping what is at `centre` in its place. */
  zoom(axes: readonly AxisName[], centre: Point, factor: number, gesture: object = {}): void {
    const { origin } = this;
    this.show(
      this.#map(axes, origin, (end, way) => centre[way] + (end - centre[way]) * factor),
      origin,
      gesture,
    );
  }

  /** Moves the data by so many pixels from where `origin` had it. */
  pan(axes: readonly AxisName[], by: Point, origin = this.origin, gesture: object = origin): void {
    this.show(
      this.#map(axes, origin, (end, way) => end - by[way]),
      origin,
      gesture,
    );
  }

  /** Takes what `origin` had at `from` to `to`, and multiplies the spans about it. */
  stretch(axes: readonly AxisName[], from: Point, to: Point, factors: Point, origin: Origin): void {
    this.show(
      this.#map(axes, origin, (end, way) => from[way] + (end - to[way]) * factors[way]),
      origin,
    );
  }

  #map(
    axes: readonly AxisName[],
    origin: Origin,
    move: (end: number, way: keyof Point) => number,
  ): PixelView {
    const pixels: PixelView = {};
    for (const axis of axes) {
      const ends = origin[axis]?.pixels;
      if (ends) pixels[axis] = [move(ends[0], directionOf(axis)), move(ends[1], directionOf(axis))];
    }
    return pixels;
  }

  /** With a fixed aspect, a zoom of one axis would be undone unless the other went along. */
  #keepingAspect(pixels: PixelView, origin: Origin): PixelView {
    const [moved, other] = pixels.x ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const [ends, scale] = [pixels[moved], origin[moved]];
    if (!this.plot.composition.draft.settings.aspect || pixels[other] || !ends || !scale)
      return pixels;
    const factor = lengthOf({ pixels: ends }) / lengthOf(scale);
    const { centre } = this;
    return {
      ...pixels,
      ...this.#map([other], origin, (end, way) => centre[way] + (end - centre[way]) * factor),
    };
  }
}
