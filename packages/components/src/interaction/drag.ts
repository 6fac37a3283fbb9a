import type { Box } from '../paint/painter';
import type { Navigator, PixelView, Point, Scales } from './navigator';

/** A drag shorter than this is a click. */
const LEAST_DRAG = 5;
/** A box thinner than this zooms along its length alone. */
const THIN = 14;
const MIDDLE_BUTTON = 1;

interface Drag {
  pointerId: number;
  start: Point;
  axes: ('x' | 'y')[];
  scales: Scales;
  isPan: boolean;
}

function selectionOf({ start, axes }: Drag, end: Point, frame: Box): PixelView {
  const x = Math.max(frame.left, Math.min(frame.left + frame.width, end.x));
  const y = Math.max(frame.top, Math.min(frame.top + frame.height, end.y));
  const width = axes.includes('x') ? Math.abs(x - start.x) : 0;
  const height = axes.includes('y') ? Math.abs(y - start.y) : 0;
  const counts = (length: number, other: number): boolean =>
    length >= LEAST_DRAG && (length >= THIN || length >= other);
  return {
    x: counts(width, height) ? [Math.min(start.x, x), Math.max(start.x, x)] : undefined,
    y: counts(height, width) ? [Math.min(start.y, y), Math.max(start.y, y)] : undefined,
  };
}

function outline(element: HTMLElement, { x, y }: PixelView, frame: Box): void {
  const [left, right] = x ?? [frame.left, frame.left + frame.width];
  const [top, bottom] = y ?? [frame.top, frame.top + frame.height];
  element.hidden = !x && !y;
  element.style.inset = `${top}px auto auto ${left}px`;
  element.style.width = `${right - left}px`;
  element.style.height = `${bottom - top}px`;
}

/** Dragging zooms to a box; with Shift, the middle button or a finger it pans. Escape cancels. */
export function listenToDrags(root: HTMLElement, navigator: Navigator, signal: AbortSignal): void {
  const selection = root.ownerDocument.createElement('div');
  selection.className = 'graticule-selection';
  let drag: Drag | undefined;

  function stop(): void {
    drag = undefined;
    selection.remove();
  }

  function begin(event: PointerEvent): void {
    const start = navigator.pointOf(event);
    const axes = navigator.axesAt(start);
    if (drag || event.target !== root || event.button > MIDDLE_BUTTON || axes.length === 0) return;
    const isPan = event.shiftKey || event.button === MIDDLE_BUTTON || event.pointerType === 'touch';
    drag = { pointerId: event.pointerId, start, axes, scales: navigator.scales, isPan };
    // The middle button would otherwise start the browser's own scrolling.
    if (event.button === MIDDLE_BUTTON) event.preventDefault();
    if (event.isTrusted) root.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    if (drag?.pointerId !== event.pointerId) return;
    const point = navigator.pointOf(event);
    if (!drag.isPan) {
      outline(selection, selectionOf(drag, point, navigator.frame), navigator.frame);
      if (!selection.isConnected) root.append(selection);
      return;
    }

    const x = point.x - drag.start.x;
    const y = point.y - drag.start.y;
    // A finger that moves up or down is scrolling the page.
    if (event.pointerType === 'touch') {
      if (Math.abs(x) > Math.max(LEAST_DRAG, Math.abs(y))) navigator.pan({ x }, drag.scales);
    } else {
      const { axes } = drag;
      navigator.pan(
        { x: axes.includes('x') ? x : undefined, y: axes.includes('y') ? y : undefined },
        drag.scales,
      );
    }
  }

  function end(event: PointerEvent): void {
    if (drag?.pointerId !== event.pointerId) return;
    const pixels = drag.isPan ? {} : selectionOf(drag, navigator.pointOf(event), navigator.frame);
    stop();
    if (pixels.x ?? pixels.y) navigator.show(pixels);
  }

  root.addEventListener('pointerdown', begin, { signal });
  root.addEventListener('pointermove', move, { signal });
  root.addEventListener('pointerup', end, { signal });
  root.addEventListener('pointercancel', stop, { signal });
  root.addEventListener('keydown', ({ key }) => key === 'Escape' && stop(), { signal });
  signal.addEventListener('abort', stop, { once: true });
}
