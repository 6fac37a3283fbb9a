'use client';

import { clampedPixel } from '../../axes/scale';
import { envelopeBoxes, OVERSHOOT, sparseRows } from '../series/envelope';
import { xAt } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { seriesDrawing } from '../series/series-drawing';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { checkStyle, strokeOf, type StrokeProps } from '../styles';
import { oriented, swapped } from '../transposed';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { standingOn } from './bar-shape';
import type { BarsProps } from './Bars';

/** The props of `Impulses`. */
export interface ImpulsesProps
  extends SeriesProps, StrokeProps, Pick<BarsProps, 'orientation' | 'baseline'> {}

const WIDTH = 1.5;

function drawImpulses({
  columns,
  label,
  orientation,
  baseline = 0,
  ...style
}: SeriesInputs<ImpulsesProps>): Drawing {
  if (!columns) return undefined;
  checkStyle('Impulses', style);
  const series = seriesDrawing(columns, { label });
  const upright: Drawing = {
    ...series,
    yExtent: (context) => standingOn(baseline, series.yExtent(context), context.y.floor),
    paint(context) {
      const { painter, color, x, y } = context;
      const rows = columns.rowsOn(context);
      const indices = sparseRows(rows, x.range, context);
      if (!indices) {
        painter.rectangles(envelopeBoxes(rows, [baseline, rows.y], context), {
          color,
          opacity: style.opacity,
        });
        return;
      }
      const start = clampedPixel(y, baseline, OVERSHOOT);
      const points: number[] = [];
      for (const index of indices) {
        const [at, value] = [clampedPixel(x, xAt(rows, index), OVERSHOOT), rows.y.values[index]];
        if (Number.isFinite(value))
          points.push(at, start, at, clampedPixel(y, value, OVERSHOOT), NaN, NaN);
      }
      painter.polyline(points, strokeOf(style, color, WIDTH));
    },
    paintSwatch(painter, { left, top, width, height }, color) {
      const middle = left + width / 2;
      painter.polyline(
        [middle, top + height / 2, middle, top + height - 2],
        strokeOf(style, color, WIDTH),
      );
    },
  };
  return oriented('Impulses', upright, orientation);
}

/** A line from the baseline to each point, as in a line spectrum. */
export function Impulses(given: ImpulsesProps): null {
  const props = useSeriesProps(given);
  useBuiltLayer(
    drawImpulses,
    useSeries('Impulses', props.orientation === 'horizontal' ? swapped(props) : props),
  );
  return null;
}
