import type { Box, Point } from '../paint/painter';
import type { AxisName } from '../plot/settings';
import type { Navigator, PixelView } from './navigator';

/** A drag shorter than this is a click. */
export const LEAST_DRAG = 5;
/** A box thinner than this counts along its length alone. */
const THIN = 14;

/** The box between two points, on those of `axes` along which it has some length. */
export function boxBetween(
  start: Point,
  end: Point,
  axes: readonly AxisName[],
  frame: Box,
): PixelView {
  const x = Math.max(frame.left, Math.min(frame.left + frame.width, end.x));
  const y = Math.max(frame.top, Math.min(frame.top + frame.height, end.y));
  const upright = axes.filter((axis) => axis !== 'x');
  const width = axes.includes('x') ? Math.abs(x - start.x) : 0;
  const height = upright.length > 0 ? Math.abs(y - start.y) : 0;
  const counts = (length: number, other: number): boolean =>
    length >= LEAST_DRAG && (length >= THIN || length >= other);

  const pixels: PixelView = {};
  if (counts(width, height)) pixels.x = [Math.min(start.x, x), Math.max(start.x, x)];
  for (const axis of counts(height, width) ? upright : []) {
    pixels[axis] = [Math.min(start.y, y), Math.max(start.y, y)];
  }
  return pixels;
}

/** The outline of a box that is being dragged, or marked by keys. */
export class Selection {
  readonly #navigator: Navigator;
  readonly #element: HTMLElement;

  constructor(navigator: Navigator) {
    this.#navigator = navigator;
    this.#element = navigator.root.ownerDocument.createElement('div');
    this.#element.className = 'graticule-selection';
  }

  show({ x, y, y2 }: PixelView): void {
    const { frame, root } = this.#navigator;
    const [left, right] = x ?? [frame.left, frame.left + frame.width];
    const [top, bottom] = y ?? y2 ?? [frame.top, frame.top + frame.height];
    const element = this.#element;
    element.hidden = !x && !y && !y2;
    element.style.inset = `${top}px auto auto ${left}px`;
    element.style.width = `${right - left}px`;
    element.style.height = `${bottom - top}px`;
    if (!element.isConnected) root.append(element);
  }

  hide(): void {
    this.#element.remove();
  }

  /** Zooms to the box, or gives it to the application. */
  finish(pixels: PixelView, isForApplication: boolean): void {
    this.hide();
    if (Object.keys(pixels).length === 0) return;
    const navigator = this.#navigator;
    if (isForApplication)
      navigator.plot.options.onSelect?.(navigator.rangesOf({ x: pixels.x, y: pixels.y }));
    else navigator.show(pixels);
  }
}
