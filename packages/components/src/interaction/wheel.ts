import type { Navigator } from './navigator';

/** A mouse's notch of about 100 pixels zooms by a fifth. */
const ZOOM_PER_PIXEL = 0.002;
const PIXELS_PER_LINE = 33;
const LARGEST_STEP = 300;
/** A rest of this long begins a new step in the history of views. */
const PAUSE_MS = 400;

function isInScrollingPage(element: Element): boolean {
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    if (parent.scrollHeight <= parent.clientHeight + 1) continue;
    const { overflowY } = getComputedStyle(parent);
    const isPage = parent === element.ownerDocument.scrollingElement && overflowY === 'visible';
    if (isPage || overflowY === 'auto' || overflowY === 'scroll') return true;
  }
  return false;
}

/**
 * The wheel zooms about the pointer. Where it could also scroll the page, it zooms only a plot that
 * has been clicked, or with Ctrl or ⌘ held (as a trackpad's pinch reports itself).
 */
export function listenToWheel(navigator: Navigator, signal: AbortSignal): void {
  const { root, plot } = navigator;
  let turn = { lastTime: -Infinity };

  function zoom(event: WheelEvent): void {
    const point = navigator.pointOf(event);
    const axes = navigator.axesAt(point);
    if (axes.length === 0 || event.deltaY === 0) return;
    const isMeant = event.ctrlKey || event.metaKey || root.matches(':focus-within');
    if (!isMeant && isInScrollingPage(root)) {
      plot.showHint('To zoom with the wheel, click the plot or hold Ctrl');
      return;
    }

    event.preventDefault();
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    const step = Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, pixels));
    if (event.timeStamp - turn.lastTime > PAUSE_MS) turn = { ...turn };
    turn.lastTime = event.timeStamp;
    navigator.zoom(axes, point, Math.exp(step * ZOOM_PER_PIXEL), turn);
  }
  root.addEventListener('wheel', zoom, { signal, passive: false });
}
