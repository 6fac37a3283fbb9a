import type { Box, Point } from '../../paint/painter';
import type { PlotController } from '../controller';
import type { Entry } from '../entry';
import { Published } from '../published';
import { findIn, findNearest, type Found, isInside } from './find';
import { type Readout, readPlace, readPoint } from './readout';

/** The crosshair as it is shown. */
export interface Sight {
  frame: Box;
  /** Where its lines cross. A linked plot may have only one. */
  hairs: Partial<Point>;
  /** The ring around a point of the data. */
  mark: (Point & { color: string }) | undefined;
  readout: Readout;
  /** Whether the keyboard put it there, so that a screen reader should say it. */
  isSpoken: boolean;
}

/** The crosshair jumps to a point within this many pixels. */
export const SNAP = 40;
/** Where the layers have no points to step through, a key moves the crosshair by this. */
const FREE_STEP = 8;

/** A plot's crosshair. It has a snapshot of its own, so that moving it paints and renders nothing else. */
export class Cursor {
  readonly sight = new Published<Sight | undefined>(undefined);

  readonly #plot: PlotController;
  /** Finds the place again, after a paint. */
  #repeat: (() => void) | undefined;
  #found: Found | undefined;
  /** Which of the layers the keyboard walks along. */
  #turn = 0;

  constructor(plot: PlotController) {
    this.#plot = plot;
  }

  /** Where the crosshair is, in pixels. */
  get place(): Point | undefined {
    const { x, y } = this.sight.get()?.hairs ?? {};
    return x === undefined || y === undefined ? undefined : { x, y };
  }

  /** The point that the crosshair is on. */
  get found(): Found | undefined {
    return this.#found;
  }

  refresh(): void {
    this.#repeat?.();
  }

  hide(): void {
    this.follow(undefined);
    this.#plot.group.shareCursor(this.#plot, undefined);
  }

  /** Follows the pointer. */
  moveTo(point: Point): void {
    const { composition, options } = this.#plot;
    if (options.crosshair === false || !isInside(composition.frame, point)) {
      this.hide();
      return;
    }
    this.#lead(findNearest(composition, { ...point, reach: SNAP }), point, false);
    this.#repeat = () => this.moveTo(point);
  }

  /** Follows the cursor of a linked plot, whose `place` is in data. */
  follow(place: Partial<Point> | undefined): void {
    const { composition, options } = this.#plot;
    const { scales, frame } = composition;
    const pixel = (axis: 'x' | 'y'): number | undefined =>
      place?.[axis] === undefined ? undefined : scales[axis].toPixel(place[axis]);
    const hairs = { x: pixel('x'), y: pixel('y') };
    this.#repeat = place && (() => this.follow(place));
    if (place && options.crosshair !== false && isInside(frame, hairs)) {
      this.#show(findNearest(composition, { ...hairs, reach: SNAP }), hairs, false);
    } else {
      this.#found = undefined;
      this.sight.set(undefined);
    }
  }

  /** Goes to the next or the last point of a layer. */
  step(direction: 1 | -1): void {
    const { composition } = this.#plot;
    const entry = this.#walked;
    const index = this.#found?.entry.layer === entry?.layer ? this.#found?.hit.index : undefined;
    if (!entry?.layer.neighbor || index === undefined) {
      this.jump(this.place && !entry?.layer.neighbor ? direction * FREE_STEP : 0);
      return;
    }
    const found = findIn(composition, entry, (view) =>
      entry.layer.neighbor?.(index, direction, view),
    );
    if (found && isInside(composition.frame, found.pixel)) this.#rest(found, found.pixel);
  }

  /** Goes to the point that is nearest to so many pixels to the right. It begins in the middle. */
  jump(pixels: number): void {
    const { composition } = this.#plot;
    const { left, top, width, height } = composition.frame;
    const from = this.place ?? { x: left + width / 2, y: top + height / 2 };
    const point = { x: Math.max(left, Math.min(left + width, from.x + pixels)), y: from.y };
    const entry = this.#walked;
    const target = { ...point, y: entry?.layer.neighbor ? undefined : point.y, reach: width };
    const found = findNearest(composition, target, entry ? [entry] : []);
    // A layer without points, as an image is, is crossed by pixels, which may be finer than its cells.
    this.#rest(
      found && !entry?.layer.neighbor ? { ...found, pixel: { ...found.pixel, x: point.x } } : found,
      point,
    );
  }

  nextLayer(): void {
    this.#turn++;
    this.jump(0);
  }

  get #walked(): Entry | undefined {
    const entries = this.#plot.composition.draft.entries.filter(
      ({ layer }) => layer.nearest !== undefined,
    );
    return entries.length > 0 ? entries[this.#turn % entries.length] : undefined;
  }

  #rest(found: Found | undefined, point: Point): void {
    this.#lead(found, point, true);
    this.#repeat = () => this.jump(0);
  }

  #lead(found: Found | undefined, point: Point, isSpoken: boolean): void {
    const hairs = found?.pixel ?? point;
    const { x, y } = this.#plot.composition.scales;
    this.#show(found, hairs, isSpoken);
    this.#plot.group.shareCursor(this.#plot, { x: x.fromPixel(hairs.x), y: y.fromPixel(hairs.y) });
  }

  #show(found: Found | undefined, hairs: Partial<Point>, isSpoken: boolean): void {
    const { composition } = this.#plot;
    this.#found = found;
    this.sight.set({
      frame: composition.frame,
      hairs,
      mark: found && { ...found.pixel, color: found.entry.color },
      readout: found ? readPoint(composition, found) : readPlace(composition, hairs),
      isSpoken,
    });
  }
}
