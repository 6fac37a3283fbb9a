import type { Point } from '../paint/painter';
import type { DragMode } from '../plot/options';
import type { AxisName } from '../plot/settings';
import type { Navigator, Origin } from './navigator';
import { reportClick } from './report';
import { boxBetween, LEAST_DRAG, Selection } from './selection';

const MIDDLE_BUTTON = 1;

interface Drag {
  start: Point;
  axes: AxisName[];
  origin: Origin;
  mode: DragMode;
  hasMoved: boolean;
}

/** Ctrl or ⌘ keeps to x, and Alt to y. */
function axesOf(event: PointerEvent, axes: AxisName[]): AxisName[] {
  if (event.ctrlKey || event.metaKey) return axes.filter((axis) => axis === 'x');
  return event.altKey ? axes.filter((axis) => axis !== 'x') : axes;
}

/** A mouse or a pen hovers, clicks and drags. With Shift or the middle button a drag pans; Escape cancels. */
export function listenToDrags(navigator: Navigator, signal: AbortSignal): void {
  const { root, plot } = navigator;
  const selection = new Selection(navigator);
  let drag: Drag | undefined;

  function stop(): void {
    drag = undefined;
    selection.hide();
  }

  function begin(event: PointerEvent): void {
    const start = navigator.pointOf(event);
    const axes = navigator.axesAt(start);
    if (event.target !== root || event.button > MIDDLE_BUTTON || axes.length === 0) return;
    const isPan = event.shiftKey || event.button === MIDDLE_BUTTON;
    const mode = isPan ? 'pan' : plot.viewer.dragMode;
    drag = { start, axes, origin: navigator.origin, mode, hasMoved: false };
    // The middle button would otherwise start the browser's own scrolling.
    if (event.button === MIDDLE_BUTTON) event.preventDefault();
    if (event.isTrusted) root.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    const point = navigator.pointOf(event);
    if (!drag) {
      if (event.target === root) plot.cursor.moveTo(point);
      else plot.cursor.hide();
      return;
    }
    const by = { x: point.x - drag.start.x, y: point.y - drag.start.y };
    drag.hasMoved ||= Math.hypot(by.x, by.y) >= LEAST_DRAG;
    if (!drag.hasMoved) return;
    plot.cursor.hide();
    const axes = axesOf(event, drag.axes);
    if (drag.mode === 'pan') navigator.pan(axes, by, drag.origin);
    else selection.show(boxBetween(drag.start, point, axes, navigator.frame));
  }

  function end(event: PointerEvent): void {
    if (!drag) return;
    const { start, axes, mode, hasMoved } = drag;
    const pixels = boxBetween(
      start,
      navigator.pointOf(event),
      axesOf(event, axes),
      navigator.frame,
    );
    stop();
    if (hasMoved && mode !== 'pan') selection.finish(pixels, mode === 'select');
    else if (!hasMoved && event.button === MIDDLE_BUTTON) plot.goBack();
    else if (!hasMoved) reportClick(navigator, start);
  }

  function listen(
    type: `pointer${'down' | 'move' | 'up' | 'cancel' | 'leave'}`,
    act: typeof begin,
  ): void {
    root.addEventListener(type, (event) => event.pointerType === 'touch' || act(event), { signal });
  }
  listen('pointerdown', begin);
  listen('pointermove', move);
  listen('pointerup', end);
  listen('pointercancel', stop);
  listen('pointerleave', () => plot.cursor.hide());
  root.addEventListener('keydown', ({ key }) => key === 'Escape' && stop(), { signal });
  signal.addEventListener('abort', stop, { once: true });
}
