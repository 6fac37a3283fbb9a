'use client';

import { checkPositive } from '@graticule/core/internal';
import type { DataInput } from '@graticule/hooks';
import { type Range, rangeBetween } from '../../axes/scale';
import type { Extent, ExtentContext, Hit, LayerView } from '../../plot/layer';
import { edgeAt, envelopeBoxes, sparseRows } from '../series/envelope';
import { extentOf, widen, yExtentOf } from '../series/extents';
import { indicesWithin, orderOf, type Rows } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { hitOf, seriesDrawing } from '../series/series-drawing';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { useTrack } from '../series/use-track';
import { checkStyle, fillingOf, type FillProps, paintBoxes, paintFillSwatch } from '../styles';
import { type Orientation, oriented, swapped } from '../transposed';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { type BarShape, distanceToBar, shapeOf, snappedBox, standingOn, tipOf } from './bar-shape';
import { sidesOf } from './bar-widths';
import { type BarSet, barSets, stackBars, type Stacked } from './stacking';

/** The props of `Bars`. */
export interface BarsProps extends SeriesProps, FillProps {
  /** `horizontal` bars have their positions in `y` and their values in `x`. Default `vertical`. */
  orientation?: Orientation;
  /** Where the bars begin. Default 0. */
  baseline?: number;
  /** In data: one for all, or one for each. Default: 0.8 of the way to the nearest neighbour. */
  barWidth?: number | DataInput;
  /** Layers of the same `stack` stand on each other. */
  stack?: string;
  /** `false` lays these bars over those of other layers, rather than beside them. */
  grouped?: boolean;
}

type Inputs = SeriesInputs<Omit<BarsProps, 'barWidth'>> & { width: number | undefined };

/** Among more bars than this, the crosshair goes by their ends alone. */
const MOST_SEARCHED = 5000;

function barAt(
  stacked: Stacked,
  index: number,
  width: number | undefined,
  view: LayerView,
): BarShape {
  const { rows, start, end, slot, slots } = stacked;
  const [low, high] = sidesOf(rows, index, width, view.x);
  const edge = (part: number): number => low + ((high - low) * part) / slots;
  return shapeOf([edge(slot), edge(slot + 1)], edgeAt(start, index), end.values[index], view);
}

/** The positions from which a bar can reach into a range. */
function reachingInto([min, max]: Range, { extra }: Rows, width = 0): Range {
  const [, widest = width] = (extra.width && extentOf(extra.width, { floor: 0 }).range) ?? [];
  return [min - widest / 2, max + widest / 2];
}

function withSides(
  extent: Extent,
  rows: Rows,
  width: number | undefined,
  { x }: ExtentContext,
): Extent {
  const hasOnlyEnds = orderOf(rows) !== 'unsorted' && !rows.extra.width && extent.omitted === 0;
  let [min, max] = [Infinity, -Infinity];
  const step = hasOnlyEnds ? Math.max(1, rows.length - 1) : 1;
  for (let index = 0; index < rows.length; index += step) {
    const [low, high] = sidesOf(rows, index, width, x);
    if (low > x.floor && low < min) min = low;
    if (high > x.floor && high < Infinity && high > max) max = high;
  }
  return widen(extent, min <= max ? [min, max] : undefined);
}

function drawBars(inputs: Inputs): Drawing {
  const {
    columns,
    label,
    width,
    stack,
    orientation = 'vertical',
    baseline = 0,
    grouped = true,
  } = inputs;
  if (!columns) return undefined;
  checkStyle('Bars', inputs);
  checkPositive('Bars', 'barWidth', width ?? 1);
  const set: BarSet = { columns, orientation, stack, baseline, width, isGrouped: grouped };
  const series = seriesDrawing(columns, { label });

  function hitAt(
    stacked: Stacked,
    index: number,
    distance: number,
    view: LayerView,
  ): Hit | undefined {
    const hit = hitOf(set.columns, { index, distance }, view);
    return hit && { ...hit, pixel: tipOf(barAt(stacked, index, width, view), view.frame) };
  }

  const upright: Drawing = {
    ...series,
    xExtent: (context) =>
      withSides(series.xExtent(context), columns.rowsOn(context), width, context),
    yExtent(context) {
      const { rows, end } = stackBars(set, context);
      return standingOn(baseline, yExtentOf(rows, end, context), context.y.floor);
    },
    paint(context) {
      const { painter, color, x, pixelRatio } = context;
      const stacked = stackBars(set, context);
      const { rows, start, end } = stacked;
      const filling = fillingOf(inputs, color);
      const indices = sparseRows(rows, reachingInto(x.range, rows, width), context);
      if (!indices) {
        painter.rectangles(envelopeBoxes(rows, [start, end], context), filling.inside ?? { color });
        return;
      }
      const boxes: number[] = [];
      for (const index of indices) {
        if (Number.isFinite(end.values[index]))
          boxes.push(...snappedBox(barAt(stacked, index, width, context), pixelRatio));
      }
      paintBoxes(painter, boxes, filling);
    },
    paintSwatch: (painter, box, color) => paintFillSwatch(painter, box, fillingOf(inputs, color)),
    nearest(target, view) {
      const stacked = stackBars(set, view);
      const { x, reach } = target;
      const span = x === undefined ? view.x.range : rangeBetween(view.x, x - reach, x + reach);
      const { rows } = stacked;
      const [first, end] = indicesWithin(rows, ...reachingInto(span, rows, width));
      // A neighbour's side may reach in.
      const [from, to] = [Math.max(0, first - 1), Math.min(rows.length, end + 1)];
      if (to - from > MOST_SEARCHED) return series.nearest(target, view);
      let best = { index: -1, distance: Infinity };
      for (let index = from; index < to; index++) {
        const distance = distanceToBar(barAt(stacked, index, width, view), target, view.frame);
        if (distance < best.distance) best = { index, distance };
      }
      return best.index < 0 ? undefined : hitAt(stacked, best.index, best.distance, view);
    },
    neighbor(index, direction, view) {
      const next = series.neighbor(index, direction, view)?.index;
      return next === undefined ? undefined : hitAt(stackBars(set, view), next, 0, view);
    },
    summary: () => `${columns.rows.length} bars`,
  };
  const drawing = oriented('Bars', upright, orientation);
  barSets.set(drawing, set);
  return drawing;
}

/** A bar from the baseline to each value. Several layers of bars stand side by side, or are stacked. */
export function Bars({ barWidth, ...given }: BarsProps): null {
  const props = useSeriesProps(given);
  const width = typeof barWidth === 'number' ? barWidth : undefined;
  const widths = useTrack(typeof barWidth === 'number' ? undefined : barWidth, true);
  const inputs = useSeries('Bars', props.orientation === 'horizontal' ? swapped(props) : props, {
    width: widths,
  });
  useBuiltLayer(drawBars, { ...inputs, width });
  return null;
}
