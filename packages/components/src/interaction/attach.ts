import type { PlotController } from '../plot/controller';
import { listenToDrags } from './drag';
import { listenToKeys } from './keys';
import { Navigator } from './navigator';
import { listenToWheel } from './wheel';

/** Lets the user zoom, pan and reset a plot, until the returned function is called. */
export function attachInteraction(root: HTMLElement, plot: PlotController): () => void {
  const navigator = new Navigator(root, plot);
  // The element's own window: under jsdom, Node's AbortController is not accepted.
  const stopper = new (root.ownerDocument.defaultView ?? globalThis).AbortController();
  const { signal } = stopper;
  listenToDrags(root, navigator, signal);
  listenToWheel(root, navigator, (text) => plot.showHint(text), signal);
  listenToKeys(root, navigator, signal);
  root.addEventListener('dblclick', ({ target }) => target === root && navigator.reset(), {
    signal,
  });
  return () => stopper.abort();
}
