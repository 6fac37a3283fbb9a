import { Column, linspace } from '@graticule/core';
import { demand } from '../../axes/axis-options';
import { type AxisType, makeScale, type Range } from '../../axes/scale';
import type { Hit, LayerView } from '../../plot/layer';
import { paintLineSwatch, strokeOf, type StrokeProps } from '../styles';
import type { Drawing } from '../use-built-layer';
import { curveExtent, type RealFunction, traceCurve } from './sample-curve';

const WIDTH = 1.75;
const OPEN_LOG_RATIO = 1000;
const TABLE_ROWS = 501;
/** The crosshair prefers a measured point to the curve, unless that is this much farther. */
const DEFERENCE = 8;

export function overlap(first: Range, second: Range): Range | undefined {
  const min = Math.max(first[0], second[0]);
  const max = Math.min(first[1], second[1]);
  return min < max ? [min, max] : undefined;
}

/** The domain, with a finite stretch in place of an end that the axis cannot show. */
function rangeIn([min, max]: Range, { kind, floor }: AxisType): Range {
  const hasMin = min > floor;
  const hasMax = max < Infinity && max > floor;
  if (hasMin && hasMax) return [min, max];
  if (kind === 'log') {
    if (hasMax) return [max / OPEN_LOG_RATIO, max];
    return hasMin ? [min, min * OPEN_LOG_RATIO] : [1, 10];
  }
  if (hasMax) return [max - Math.max(1, Math.abs(max)), max];
  return hasMin ? [min, min + Math.max(1, Math.abs(min))] : [0, 1];
}

/** The graph of `f` over a domain, whose ends may be infinite. */
export function curveDrawing(
  where: string,
  f: RealFunction,
  domain: Range,
  style: StrokeProps & { label?: string },
): NonNullable<Drawing> {
  const [min, max] = domain;
  demand(min < max, `${where}: xRange`, domain, 'rising, as [0, 10] is');
  function hitAt(pixel: number, distance: number, { x }: LayerView): Hit | undefined {
    const at = x.fromPixel(pixel);
    return at >= min && at <= max ? { x: at, y: f(at), distance } : undefined;
  }

  return {
    xExtent: ({ x }) => ({ range: rangeIn(domain, x), isFallback: true, isFlush: true }),
    yExtent(context) {
      const range = overlap(domain, context.x.range);
      return { ...(range ? curveExtent(f, range, context) : { range }), isFallback: true };
    },
    paint(context) {
      const range = overlap(domain, context.x.range);
      if (range)
        context.painter.polyline(
          traceCurve(f, range, context),
          strokeOf(style, context.color, WIDTH),
        );
    },
    paintSwatch: (painter, box, color) =>
      paintLineSwatch(painter, box, strokeOf(style, color, WIDTH)),
    nearest({ x, y }, view) {
      const hit = x === undefined ? undefined : hitAt(x, DEFERENCE, view);
      const gap = hit && y !== undefined ? Math.abs(view.y.toPixel(hit.y) - y) : 0;
      return hit && { ...hit, distance: gap + DEFERENCE };
    },
    data(view) {
      const range = view ? overlap(domain, view.x.range) : domain;
      if (!range?.every(Number.isFinite)) return [];
      const scale = makeScale(view?.x ?? { kind: 'linear' }, range, [0, 1]);
      const x = linspace(0, 1, TABLE_ROWS).map((share) => scale.fromPixel(share));
      const { label = 'f' } = style;
      const kind = scale.kind === 'time' ? 'time' : 'number';
      return [
        new Column(x, { name: `x of ${label}`, kind }),
        new Column(
          x.map((at) => f(at)),
          { name: label },
        ),
      ];
    },
    summary: () => 'a curve',
  };
}
