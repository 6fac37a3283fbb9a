'use client';

import { Column } from '@graticule/core';
import { clampedPixel } from '../../axes/scale';
import type { Hit, LayerView, PaintContext } from '../../plot/layer';
import { distanceToBar } from '../bars/bar-shape';
import type { DistributionProps } from '../distributions/data-sets';
import { type OneSet, withSets } from '../distributions/with-sets';
import { checkLength, type Length } from '../distributions/groups';
import { OVERSHOOT } from '../series/envelope';
import { extentOf } from '../series/extents';
import { sliceOf } from '../series/rows';
import { quantityOf } from '../series/series-drawing';
import { type SeriesInputs, useSeries } from '../series/use-series';
import { checkStyle, strokeOf, type StrokeProps } from '../styles';
import { oriented } from '../transposed';
import { type Drawing, useBuiltLayer } from '../use-built-layer';

/** The props of `Rug`. */
export interface RugProps extends DistributionProps, StrokeProps {
  /** Where the ticks begin, in data; a line is drawn along it. Default: at the frame. */
  baseline?: number;
  /** In data, or in pixels as `'12px'`, which is the default. It may be negative. */
  rugHeight?: Length;
  /** Draws dots, scattered over the height, in place of ticks. */
  jitter?: boolean;
}

type SetProps = OneSet<RugProps>;
type Inputs = SeriesInputs<SetProps>;

const DOT_SIZE = 3.5;

/** From 0 to 1, and the same for a row on every paint. */
function scatterOf(row: number): number {
  const mixed = Math.imul(row ^ (row >>> 15) ^ 0x5bd1e995, 0x2c1b3c6d);
  return (Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> 0) / 2 ** 32;
}

/** The pixels at which a tick begins and ends. */
function endsOf(
  { baseline, rugHeight = '12px' }: Inputs,
  { y }: LayerView,
): [start: number, end: number] {
  const start = baseline === undefined ? y.pixels[0] : clampedPixel(y, baseline, 1e4);
  if (typeof rugHeight === 'number')
    return [start, clampedPixel(y, (baseline ?? y.range[0]) + rugHeight, OVERSHOOT)];
  return [start, start + Math.sign(y.pixels[1] - y.pixels[0]) * parseFloat(rugHeight)];
}

/** One tick to a column of pixels, or one dot to a pixel, however many values fall there. */
function paintRug({ values, offset }: Column, inputs: Inputs, context: PaintContext): void {
  const { painter, color, x, frame, pixelRatio } = context;
  const [start, end] = endsOf(inputs, context);
  const lines = inputs.jitter ? Math.min(Math.ceil(Math.abs(end - start)) + 1, 2000) : 1;
  const isTaken = new Uint8Array(Math.ceil(frame.width * pixelRatio + 1) * lines);
  const points: number[] = [];
  for (let index = 0; index < values.length; index++) {
    const pixel = x.toPixel(values[index]);
    const share = inputs.jitter ? scatterOf(offset + index) : 0;
    const cell = Math.floor((pixel - frame.left) * pixelRatio) * lines + Math.floor(share * lines);
    if (!(cell >= 0 && cell < isTaken.length) || isTaken[cell]) continue;
    isTaken[cell] = 1;
    if (inputs.jitter) points.push(pixel, start + share * (end - start));
    else points.push(pixel, start, pixel, end, NaN, NaN);
  }
  if (inputs.jitter) painter.markers(points, { color, opacity: inputs.opacity, size: DOT_SIZE });
  else painter.polyline(points, strokeOf(inputs, color, 1));
  if (inputs.baseline !== undefined)
    painter.polyline([frame.left, start, frame.left + frame.width, start], { color, width: 0.5 });
}

function drawRug(inputs: Inputs): Drawing {
  const { columns, baseline, rugHeight } = inputs;
  if (!columns) return undefined;
  checkStyle('Rug', inputs);
  checkLength('Rug: rugHeight', rugHeight);
  const { column } = columns.tracks.y;

  function hitAt(index: number, distance: number, view: LayerView): Hit {
    const [start, end] = endsOf(inputs, view);
    const share = inputs.jitter ? scatterOf(column.offset + index) : 0.5;
    const x = column.values[index];
    return {
      x,
      y: NaN,
      index,
      distance,
      pixel: { x: view.x.toPixel(x), y: start + share * (end - start) },
    };
  }

  const upright: Drawing = {
    defaultLabel: () => column.name,
    quantities: () => ({ x: quantityOf(column) }),
    xExtent: ({ x }) => extentOf(columns.rows.y, x),
    yExtent({ y }) {
      const reach = typeof rugHeight === 'number' ? rugHeight : 0;
      const ends = baseline === undefined ? [] : [baseline, baseline + reach];
      return { range: extentOf(sliceOf(Float64Array.from(ends)), y).range };
    },
    paint: (context) => paintRug(column, inputs, context),
    paintSwatch(painter, { left, top, width, height }, color) {
      const ticks = [0.2, 0.35, 0.45, 0.8].flatMap((share) => [
        left + share * width,
        top + 5,
        left + share * width,
        top + height - 5,
        NaN,
        NaN,
      ]);
      painter.polyline(ticks, strokeOf(inputs, color, 1));
    },
    nearest(target, view) {
      const [start, end] = endsOf(inputs, view);
      const distanceTo = (pixel: number): number =>
        distanceToBar({ from: pixel, to: pixel, start, end }, target, view.frame);
      if (target.x === undefined || distanceTo(target.x) > Math.min(target.reach, OVERSHOOT))
        return undefined;
      const [at, { values }] = [view.x.fromPixel(target.x), column];
      let best = values.findIndex(Number.isFinite);
      for (let i = 0; i < values.length; i++)
        if (Math.abs(values[i] - at) < Math.abs(values[best] - at)) best = i;
      return best < 0 ? undefined : hitAt(best, distanceTo(view.x.toPixel(values[best])), view);
    },
    data(view) {
      const [min, max] = view?.x.range ?? [-Infinity, Infinity];
      const shown = column.values.filter((value) => value >= min && value <= max);
      return [
        new Column(shown, {
          name: inputs.label || column.name || 'value',
          unit: column.unit,
          kind: column.kind,
        }),
      ];
    },
    summary: () => `a rug of ${column.length} values`,
    subscribe: (repaint) => columns.subscribe(repaint),
  };
  return oriented('Rug', upright, inputs.orientation);
}

function Ticks(props: SetProps): null {
  useBuiltLayer(drawRug, { ...useSeries('Rug', props), group: undefined });
  return null;
}

/** A tick at each value. It stands alone, or in a `Plot`. */
export const Rug = /* @__PURE__ */ withSets<RugProps>('Rug', Ticks);
