import type { Point } from '../paint/painter';
import type { AxisName } from '../plot/settings';
import { directionOf, type Navigator, type PixelView } from './navigator';
import { reportClick } from './report';
import { Selection } from './selection';

const PAN_FRACTION = 0.1;
const JUMP_FRACTION = 0.05;
const ZOOM_FACTOR = 1.5;

type Actions = Partial<Record<string, () => void>>;

const ARROWS: Partial<Record<string, [way: keyof Point, sign: number]>> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowDown: ['y', -1],
  ArrowUp: ['y', 1],
};

/** An arrow pans. With Shift it zooms its axis: right and up go in. */
function pressArrow(navigator: Navigator, event: KeyboardEvent, gesture: object): void {
  const [way, sign] = ARROWS[event.key] ?? ['x', 0];
  const axes = (['x', 'y', 'y2'] satisfies AxisName[]).filter((axis) => directionOf(axis) === way);
  const { width, height } = navigator.frame;
  const by = { x: -sign * PAN_FRACTION * width, y: sign * PAN_FRACTION * height };
  if (event.shiftKey) navigator.zoom(axes, navigator.centre, ZOOM_FACTOR ** -sign, gesture);
  else navigator.pan(axes, by, navigator.origin, gesture);
}

function viewActions(navigator: Navigator, gesture: object): Actions {
  const { plot } = navigator;
  const zoom = (factor: number) => (): void =>
    navigator.zoom(navigator.axes, plot.cursor.place ?? navigator.centre, factor, gesture);
  return {
    '+': zoom(1 / ZOOM_FACTOR),
    '=': zoom(1 / ZOOM_FACTOR),
    '-': zoom(ZOOM_FACTOR),
    '0': () => plot.resetView(),
    Home: () => plot.resetView(),
    Backspace: () => plot.goBack(),
    g: () => plot.toggleLog('x'),
    l: () => plot.toggleLog('y'),
  };
}

function cursorActions(navigator: Navigator): Actions {
  const { cursor } = navigator.plot;
  const jump = JUMP_FRACTION * navigator.frame.width;
  return {
    ',': () => cursor.step(-1),
    '.': () => cursor.step(1),
    '<': () => cursor.jump(-jump),
    '>': () => cursor.jump(jump),
    n: () => cursor.nextLayer(),
    Enter: () => cursor.place && reportClick(navigator, cursor.place, cursor.found),
  };
}

/** All that the pointer can do, from the keyboard. */
export function listenToKeys(navigator: Navigator, signal: AbortSignal): void {
  const { root, plot } = navigator;
  const selection = new Selection(navigator);
  /** Where S was first pressed, in pixels of x. */
  let anchor: number | undefined;
  let gesture = {};

  function marked(): PixelView {
    const x = plot.cursor.place?.x;
    return anchor === undefined || x === undefined
      ? {}
      : { x: [Math.min(anchor, x), Math.max(anchor, x)] };
  }

  function mark(): void {
    if (!plot.cursor.place) plot.cursor.jump(0);
    const pixels = marked();
    anchor = pixels.x ? undefined : plot.cursor.place?.x;
    if (pixels.x && pixels.x[0] < pixels.x[1])
      selection.finish(pixels, plot.options.onSelect !== undefined);
  }

  function leave(): void {
    anchor = undefined;
    selection.hide();
    plot.cursor.hide();
  }

  function press(event: KeyboardEvent): void {
    if (event.target !== root || event.ctrlKey || event.metaKey || event.altKey) return;
    // It is left to go on, so that it still closes a dialog around the plot.
    if (event.key === 'Escape') leave();
    if (!event.repeat) gesture = {};
    const actions: Actions = {
      ...viewActions(navigator, gesture),
      ...cursorActions(navigator),
      s: mark,
    };
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action = key in ARROWS ? () => pressArrow(navigator, event, gesture) : actions[key];
    if (!action) return;
    event.preventDefault();
    action();
    if (anchor === undefined) selection.hide();
    else selection.show(marked());
  }
  root.addEventListener('keydown', press, { signal });
  root.addEventListener('blur', leave, { signal });
  signal.addEventListener('abort', () => selection.hide(), { once: true });
}
