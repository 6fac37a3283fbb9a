import { checkChoice } from '@graticule/core/internal';
import { makeScale } from '../axes/scale';
import type { Box, Painter } from '../paint/painter';
import type { Hit, LayerView } from '../plot/layer';
import type { Drawing } from './use-built-layer';

/** Which way bars and boxes stand. */
export type Orientation = 'vertical' | 'horizontal';

export function swapped<T extends { x?: unknown; y?: unknown }>(pair: T): T {
  return { ...pair, x: pair.y, y: pair.x };
}

function swapPairs(numbers: ArrayLike<number>): Float64Array {
  return new Float64Array(numbers.length).map((_, i) => numbers[i ^ 1]);
}

function swapBox({ left, top, width, height }: Box): Box {
  return { left: top, top: left, width: height, height: width };
}

function swapView<View extends LayerView>(view: View): View {
  return { ...swapped(view), frame: swapBox(view.frame) };
}

function swapHit(hit: Hit | undefined): Hit | undefined {
  return hit && { ...swapped(hit), pixel: hit.pixel && swapped(hit.pixel) };
}

/** Markers, text and the pixels of an image stay upright. */
function swapPainter(painter: Painter): Painter {
  return {
    polyline: (points, style) => painter.polyline(swapPairs(points), style),
    polygon: (points, style) => painter.polygon(swapPairs(points), style),
    rectangles: (boxes, style) => painter.rectangles(swapPairs(boxes), style),
    markers: (points, style) => painter.markers(swapPairs(points), style),
    text: (text, x, y, style) => painter.text(text, y, x, style),
    measure: (text) => painter.measure(text),
    image: (pixels, box) => painter.image(pixels, swapBox(box)),
    clipped: (box, paint) => painter.clipped(swapBox(box), paint),
  };
}

/** Lays a drawing that was made upright on its side, if that is asked for: its x becomes the plot's y. */
export function oriented(
  where: string,
  upright: NonNullable<Drawing>,
  orientation: Orientation = 'vertical',
): NonNullable<Drawing> {
  checkChoice(where, 'orientation', orientation, ['vertical', 'horizontal']);
  if (orientation === 'vertical') return upright;
  return {
    ...upright,
    quantities: () => swapped(upright.quantities?.() ?? {}),
    xExtent({ x, y, layers }) {
      const along = makeScale(y, [1, 10], [0, 1]);
      return (
        upright.yExtent?.({ x: along, y: x, layers, isVisibleOnly: false }) ?? { range: undefined }
      );
    },
    yExtent: ({ x, y, layers }) =>
      upright.xExtent?.({ x: y, y: x, layers }) ?? { range: undefined },
    paint: (context) =>
      upright.paint({ ...swapView(context), painter: swapPainter(context.painter) }),
    nearest: (target, view) => swapHit(upright.nearest?.(swapped(target), swapView(view))),
    neighbor: (index, direction, view) =>
      swapHit(upright.neighbor?.(index, direction, swapView(view))),
    data: (view) => upright.data?.(view && swapView(view)) ?? [],
  };
}
