'use client';

import { type GroupOptions, groupStats } from '@graticule/core';
import { checkChoice } from '@graticule/core/internal';
import { derivedDrawing, overlaid } from '../derived-drawing';
import { drawErrorBars, type ErrorBarsProps } from '../error-bars/ErrorBars';
import { drawLine } from '../line/Line';
import type { MarkerProps } from '../points/marker-props';
import { drawPoints } from '../points/Points';
import { computedColumns, describing, trackOf } from '../series/computed-columns';
import { xValuesOf } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { seriesDrawing } from '../series/series-drawing';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { withFrame } from '../with-frame';

/** The props of `GroupMeans`. */
export interface GroupMeansProps
  extends SeriesProps, GroupOptions, MarkerProps, Pick<ErrorBarsProps, 'capWidth'> {
  /** What the bars show: the standard deviation, or that over √n. Default `deviation`. */
  errors?: 'deviation' | 'standard-error' | false;
  /** Stands each mean at its group's mean x, with an error bar in x too, rather than at its key. */
  xErrors?: boolean;
  /** Joins the means. */
  line?: boolean;
}

function drawMeans({ columns: source, ...inputs }: SeriesInputs<GroupMeansProps>): Drawing {
  if (!source) return undefined;
  const { by, errors = 'deviation', xErrors, label, capWidth } = inputs;
  if (errors) checkChoice('GroupMeans', 'errors', errors, ['deviation', 'standard-error']);

  const build = (): Drawing => {
    const stats = groupStats(xValuesOf(source.rows), source.rows.y.values, { by });
    const errorsOf = (deviations: Float64Array): Float64Array =>
      errors === 'deviation'
        ? deviations
        : deviations.map((each, group) => each / Math.sqrt(stats.count[group]));
    const means = {
      x: trackOf(xErrors ? stats.xMean : stats.keys, describing(source.column('x'))),
      y: trackOf(stats.mean, describing(source.column('y'))),
    };
    const spreads = errors && {
      yError: trackOf(errorsOf(stats.stdDev)),
      xError: xErrors ? trackOf(errorsOf(stats.xStdDev)) : undefined,
    };
    const columns = computedColumns(means);
    const bars = drawErrorBars({
      columns: computedColumns({ ...means, ...spreads }),
      label,
      capWidth,
    });
    const line = inputs.line ? drawLine({ columns }) : undefined;
    return overlaid(
      bars,
      line,
      errors ? bars : undefined,
      drawPoints({ size: 7, ...inputs, columns }),
    );
  };
  const { quantities, defaultLabel, subscribe } = seriesDrawing(source, {});
  return derivedDrawing(() => source.rows, build, { quantities, defaultLabel, subscribe });
}

function GroupMeansLayer(props: GroupMeansProps): null {
  useBuiltLayer(drawMeans, useSeries('GroupMeans', useSeriesProps(props)));
  return null;
}

/** The mean of y in each group of x, with its error bar. It stands alone, or in a `Plot`. */
export const GroupMeans = /* @__PURE__ */ withFrame('GroupMeans', GroupMeansLayer);
