import type { Point } from '../paint/painter';
import { SNAP } from '../plot/cursor/cursor';
import { findLayer, findNearest, type Found, isInside } from '../plot/cursor/find';
import { describeLayer } from '../plot/handle';
import type { DataPoint } from '../plot/layer';
import type { PlotEvent } from '../plot/options';
import type { Navigator } from './navigator';

function pointOf({ hit: { x, y, index, label, values } }: Found): DataPoint {
  return { x, y, index, label, values };
}

/** What is at a place in the frame, for the application. The keyboard gives the point that it is `on`. */
function describePlace({ plot, root }: Navigator, place: Point, on?: Found): PlotEvent | undefined {
  const { composition, surface } = plot;
  if (!surface || !isInside(composition.frame, place)) return undefined;
  const entry = on?.entry ?? findLayer({ composition, appearance: surface.appearance }, place);
  const found = on ?? (entry && findNearest(composition, { ...place, reach: SNAP }, [entry]));
  const { left, top } = root.getBoundingClientRect();
  return {
    x: composition.scales.x.fromPixel(place.x),
    y: composition.scales.y.fromPixel(place.y),
    layer: entry && describeLayer(composition, entry),
    point: found && pointOf(found),
    clientX: left + place.x,
    clientY: top + place.y,
  };
}

export function reportClick(navigator: Navigator, place: Point, on?: Found): void {
  const { onClick } = navigator.plot.options;
  const event = onClick && describePlace(navigator, place, on);
  if (event) onClick(event);
}

/** The menu key, or Shift+F10, asks at the crosshair. */
export function listenToMenus(navigator: Navigator, signal: AbortSignal): void {
  function open(event: MouseEvent): void {
    const { options, cursor } = navigator.plot;
    if (!options.onContextMenu || event.target !== navigator.root) return;
    const isByKey = event.button < 0 || cursor.sight.get()?.isSpoken === true;
    const described = isByKey
      ? describePlace(navigator, cursor.place ?? navigator.centre, cursor.found)
      : describePlace(navigator, navigator.pointOf(event));
    if (!described) return;
    event.preventDefault();
    options.onContextMenu(described);
  }
  navigator.root.addEventListener('contextmenu', open, { signal });
}
