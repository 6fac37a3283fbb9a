import { clampedPixel } from '../../axes/scale';
import type { LayerView, PaintContext } from '../../plot/layer';
import { type BarShape, shapeOf, snappedBox } from '../bars/bar-shape';
import { Whiskers } from '../error-bars/whiskers';
import { OVERSHOOT } from '../series/envelope';
import { type Filling, paintBoxes } from '../styles';
import type { Binned } from './bin-pool';

export const VARIANTS = ['bars', 'steps', 'filled'] as const;

/** A set's bins, standing on those below it in a stack. */
export interface Piled extends Binned {
  starts: Float64Array;
  ends: Float64Array;
  /** Then the outline stays at its last level, rather than falling to 0. */
  isCumulative: boolean;
}

/** Bars wider than this are parted by a pixel. */
const LEAST_PARTED = 6;
const CAP_WIDTH = 6;

export function binShape({ edges, starts, ends }: Piled, bin: number, view: LayerView): BarShape {
  return shapeOf([edges[bin], edges[bin + 1]], starts[bin], ends[bin], view);
}

export function binsInView({ edges, values }: Binned, { x }: LayerView): number[] {
  return Array.from(values.keys()).filter(
    (bin) => edges[bin + 1] > x.range[0] && edges[bin] < x.range[1],
  );
}

/** Of the bins within one device pixel, the tallest stands for all. */
function shapesOf(piled: Piled, context: PaintContext): BarShape[] {
  const shapes: BarShape[] = [];
  for (const bin of binsInView(piled, context)) {
    const shape = binShape(piled, bin, context);
    const last = shapes.at(-1);
    if (Number.isNaN(shape.end)) shape.end = shape.start;
    if (!last || Math.abs(shape.to - last.from) * context.pixelRatio > 1) shapes.push(shape);
    else if (Math.abs(shape.end - shape.start) > Math.abs(last.end - last.start))
      Object.assign(last, shape, { from: last.from });
    else last.to = shape.to;
  }
  return shapes;
}

export function paintBins(
  piled: Piled,
  variant: (typeof VARIANTS)[number],
  filling: Filling,
  context: PaintContext,
): void {
  const { painter, pixelRatio } = context;
  const shapes = shapesOf(piled, context);
  if (shapes.length === 0) return;
  if (variant === 'bars') {
    const boxes = shapes
      .filter(({ start, end }) => start !== end)
      .flatMap((shape) => {
        const gap =
          !filling.outline && Math.abs(shape.to - shape.from) > LEAST_PARTED
            ? Math.sign(shape.to - shape.from)
            : 0;
        return snappedBox({ ...shape, to: shape.to - gap }, pixelRatio);
      });
    paintBoxes(painter, boxes, filling);
    return;
  }
  const [first, last] = [shapes[0], shapes[shapes.length - 1]];
  const top = shapes.flatMap(({ from, to, end }) => [from, end, to, end]);
  const outline = [first.from, first.start].concat(
    top,
    piled.isCumulative ? [] : [last.to, last.start],
  );
  const bottom = shapes.reverse().flatMap(({ from, to, start }) => [to, start, from, start]);
  if (filling.inside && variant === 'filled') painter.polygon(top.concat(bottom), filling.inside);
  if (filling.outline) painter.polyline(outline, filling.outline);
}

export function paintErrors(piled: Piled, color: string, context: PaintContext): void {
  const errors = piled.errors();
  const bins = binsInView(piled, context);
  const capWidth = Math.min(CAP_WIDTH, (0.6 * context.frame.width) / bins.length);
  const whiskers = new Whiskers(true, capWidth, bins.length > context.frame.width);
  for (const bin of bins) {
    const { from, to, end } = binShape(piled, bin, context);
    for (const sign of [-1, 1]) {
      whiskers.add(
        (from + to) / 2,
        end,
        clampedPixel(context.y, piled.ends[bin] + sign * errors[bin], OVERSHOOT),
      );
    }
  }
  context.painter.polyline(whiskers.finish(), { color, width: 1 });
}
