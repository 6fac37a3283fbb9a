'use client';

import type { KdeOptions } from '@graticule/core';
import { drawBand } from '../band/Band';
import { standingOn } from '../bars/bar-shape';
import { derivedDrawing, overlaid, type Spacing } from '../derived-drawing';
import type { DistributionProps } from '../distributions/data-sets';
import { type OneSet, withSets } from '../distributions/with-sets';
import { drawLine } from '../line/Line';
import { computedColumns, describing, trackOf } from '../series/computed-columns';
import { extentOf } from '../series/extents';
import { quantityOf } from '../series/series-drawing';
import { type SeriesInputs, useSeries } from '../series/use-series';
import type { FillProps } from '../styles';
import { oriented } from '../transposed';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { useWatchedProp } from '../watched-function';
import { estimateDensity } from './estimate-density';

/** The props of `Density`. */
export interface DensityProps extends DistributionProps, KdeOptions, Omit<FillProps, 'stroke'> {
  /** Fills the area under the curve. */
  filled?: boolean;
}

type SetProps = OneSet<DensityProps>;

function drawDensity({ columns: source, ...inputs }: SeriesInputs<SetProps>): Drawing {
  if (!source) return undefined;
  const { kernel, bandwidth, at, range, cumulative, filled, fill, hatch, opacity, label } = inputs;
  const { column } = source.tracks.y;
  const name = cumulative ? 'Cumulative fraction' : 'Density';

  const build = (spacing: Spacing): Drawing => {
    const options = { kernel, bandwidth, at, range, cumulative };
    const { x, y, bulk } = estimateDensity(source.rows.y, options, spacing.x === 'log');
    const columns = computedColumns({ x: trackOf(x, describing(column)), y: trackOf(y, { name }) });
    const hasFill = filled ?? (fill ?? hatch) !== undefined;
    const area = hasFill
      ? drawBand({ columns, level: 0, fill, hatch, opacity, stroke: 'none' })
      : undefined;
    const line = drawLine({
      columns,
      label,
      strokeWidth: inputs.strokeWidth,
      dash: inputs.dash,
      opacity: hasFill ? 1 : opacity,
    });
    const both = overlaid(line, area, line);
    return (
      both && {
        ...both,
        xExtent: (context) => ({
          ...(bulk ? { range: bulk } : (both.xExtent?.(context) ?? { range: undefined })),
          omitted: extentOf(source.rows.y, context.x).omitted,
        }),
        yExtent: (context) =>
          // Where the curve is 0, no value of the user's is left out.
          standingOn(0, { range: both.yExtent?.(context).range }, context.y.floor),
      }
    );
  };
  const upright = derivedDrawing(() => source.rows, build, {
    defaultLabel: () => column.name,
    quantities: () => ({ x: quantityOf(column), y: { label: name } }),
    subscribe: (repaint) => source.subscribe(repaint),
  });
  return oriented('Density', upright, inputs.orientation);
}

function Curve(given: SetProps): null {
  const props = useWatchedProp(given, 'kernel');
  useBuiltLayer(drawDensity, { ...useSeries('Density', props), group: undefined });
  return null;
}

/** A kernel density estimate of each data set. It stands alone, or in a `Plot`. */
export const Density = /* @__PURE__ */ withSets<DensityProps>('Density', Curve);
