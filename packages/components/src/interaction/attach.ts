import type { PlotController } from '../plot/controller';
import { listenToDrags } from './drag';
import { listenToKeys } from './keys';
import { Navigator } from './navigator';
import { listenToMenus } from './report';
import { listenToTouches } from './touch';
import { listenToWheel } from './wheel';

/** Lets the user explore a plot, until the returned function is called. */
export function attachInteraction(root: HTMLElement, plot: PlotController): () => void {
  const navigator = new Navigator(root, plot);
  // The element's own window: under jsdom, Node's AbortController is not accepted.
  const stopper = new (root.ownerDocument.defaultView ?? globalThis).AbortController();
  const { signal } = stopper;
  for (const listen of [
    listenToDrags,
    listenToTouches,
    listenToWheel,
    listenToKeys,
    listenToMenus,
  ]) {
    listen(navigator, signal);
  }
  root.addEventListener('dblclick', ({ target }) => target === root && plot.resetView(), {
    signal,
  });
  return () => stopper.abort();
}
