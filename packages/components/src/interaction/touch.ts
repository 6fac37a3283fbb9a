import type { Point } from '../paint/painter';
import type { Navigator, Origin } from './navigator';
import { reportClick } from './report';
import { boxBetween, Selection } from './selection';

/** A finger is less steady than a mouse. */
const LEAST_SWIPE = 8;
/** Fingers nearer than this along an axis leave that axis alone. */
const LEAST_SPREAD = 40;

interface Finger {
  start: Point;
  now: Point;
}

function pinch(navigator: Navigator, [first, second]: Finger[], origin: Origin): void {
  const middle = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const spread = (when: keyof Finger, way: keyof Point): number =>
    Math.abs(first[when][way] - second[when][way]);
  const factor = (way: keyof Point): number =>
    spread('start', way) / Math.max(1, spread('now', way));
  const axes = navigator.axes.filter(
    (axis) => spread('start', axis === 'x' ? 'x' : 'y') >= LEAST_SPREAD,
  );
  const [from, to] = [middle(first.start, second.start), middle(first.now, second.now)];
  navigator.stretch(axes, from, to, { x: factor('x'), y: factor('y') }, origin);
}

/** One finger pans or selects x, and leaves up and down to the page. Two pinch, and a tap shows the crosshair. */
export function listenToTouches(navigator: Navigator, signal: AbortSignal): void {
  const { root, plot } = navigator;
  const fingers = new Map<number, Finger>();
  const selection = new Selection(navigator);
  let origin: Origin = {};
  let isTap = false;
  let isSelecting = false;

  /** Whenever a finger comes or goes, the others begin anew from where they are. */
  function restart(): void {
    origin = navigator.origin;
    isSelecting = false;
    selection.hide();
    for (const finger of fingers.values()) finger.start = finger.now;
  }

  function begin(event: PointerEvent): void {
    const point = navigator.pointOf(event);
    if (event.target !== root || navigator.axesAt(point).length === 0) return;
    fingers.set(event.pointerId, { start: point, now: point });
    isTap = fingers.size === 1;
    restart();
  }

  function move(event: PointerEvent): void {
    const finger = fingers.get(event.pointerId);
    if (!finger) return;
    finger.now = navigator.pointOf(event);
    const by = { x: finger.now.x - finger.start.x, y: finger.now.y - finger.start.y };
    if (isTap && Math.abs(by.x) <= Math.max(LEAST_SWIPE, Math.abs(by.y))) return;
    isTap = false;
    plot.cursor.hide();
    isSelecting = fingers.size === 1 && plot.viewer.dragMode === 'select';
    if (fingers.size > 1) pinch(navigator, [...fingers.values()], origin);
    else if (isSelecting)
      selection.show(boxBetween(finger.start, finger.now, ['x'], navigator.frame));
    else navigator.pan(['x'], by, origin);
  }

  function end(event: PointerEvent): void {
    const finger = fingers.get(event.pointerId);
    if (!finger) return;
    fingers.delete(event.pointerId);
    const isMeant = event.type === 'pointerup';
    if (isMeant && isSelecting)
      selection.finish(boxBetween(finger.start, finger.now, ['x'], navigator.frame), true);
    if (isMeant && isTap) {
      plot.cursor.moveTo(finger.start);
      reportClick(navigator, finger.start);
    }
    restart();
  }

  const handlers = { pointerdown: begin, pointermove: move, pointerup: end, pointercancel: end };
  for (const type of Object.keys(handlers) as (keyof typeof handlers)[]) {
    root.addEventListener(type, (event) => event.pointerType === 'touch' && handlers[type](event), {
      signal,
    });
  }
  // Two fingers that move up or down would otherwise scroll the page, which ends the pinch.
  const keepPinch = (event: TouchEvent): void => {
    if (fingers.size > 1 && event.cancelable) event.preventDefault();
  };
  root.addEventListener('touchmove', keepPinch, { signal, passive: false });
  signal.addEventListener('abort', () => selection.hide(), { once: true });
}
