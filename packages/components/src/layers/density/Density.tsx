'use client';

import { kde, type KdeOptions, logspace } from '@graticule/core';
import type { DataInput } from '@graticule/hooks';
import type { ReactElement } from 'react';
import type { Range } from '../../axes/scale';
import type { LayerProps } from '../../plot/layer';
import { drawBand } from '../band/Band';
import { standingOn } from '../bars/bar-shape';
import { derivedDrawing, overlaid, type Spacing } from '../derived-drawing';
import { type DistributionProps, entryOf, listSets } from '../distributions/data-sets';
import { drawLine } from '../line/Line';
import { computedColumns, describing, trackOf } from '../series/computed-columns';
import { extentOf } from '../series/extents';
import { quantityOf } from '../series/series-drawing';
import { type SeriesInputs, useSeries } from '../series/use-series';
import type { FillProps } from '../styles';
import { oriented } from '../transposed';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { useWatchedProp } from '../watched-function';
import { withFrame } from '../with-frame';

export interface DensityProps extends DistributionProps, KdeOptions, Omit<FillProps, 'stroke'> {
  /** Fills the area under the curve. */
  filled?: boolean;
}

type SetProps = Omit<DensityProps, 'data' | 'color'> & LayerProps & { y: DataInput };

/** A tail that is this near its end, as a share of the curve's height, is left out of the range. */
const FAINT = 0.003;

const POINTS = 512;
/** On a log axis the curve reaches beyond the data by this factor. */
const LOG_REACH = 1.5;

function bulkOf(x: Float64Array, y: Float64Array, isCumulative = false): Range | undefined {
  const peak = y.reduce((most, value) => Math.max(most, value), 0);
  const inBulk = x.filter(
    (_, i) => y[i] > FAINT * peak && !(isCumulative && y[i] > (1 - FAINT) * peak),
  );
  return inBulk.length > 1 ? [inBulk[0], inBulk[inBulk.length - 1]] : undefined;
}

function drawDensity({ columns: source, ...inputs }: SeriesInputs<SetProps>): Drawing {
  if (!source) return undefined;
  const { kernel, bandwidth, at, range, cumulative, filled, fill, hatch, opacity, label } = inputs;
  const { column } = source.tracks.y;
  const name = cumulative ? 'Cumulative fraction' : 'Density';

  /** Even points would leave the lower decades of a log axis bare. */
  const logPoints = (): KdeOptions['at'] => {
    const positive = extentOf(source.rows.y, { floor: 0 }).range;
    if (!positive || typeof at === 'object') return at;
    const [from = 0, to = positive[1] * LOG_REACH] = range ?? [];
    return to > 0
      ? logspace(from > 0 ? from : Math.min(positive[0], to) / LOG_REACH, to, at ?? POINTS)
      : at;
  };

  const build = (spacing: Spacing): Drawing => {
    const isLog = spacing.x === 'log';
    const { x, y } = kde(column, {
      kernel,
      bandwidth,
      at: isLog ? logPoints() : at,
      range,
      cumulative,
    });
    const shown = range || isLog || typeof at === 'object' ? undefined : bulkOf(x, y, cumulative);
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
          ...(shown ? { range: shown } : (both.xExtent?.(context) ?? { range: undefined })),
          omitted: extentOf(source.rows.y, context.x).omitted,
        }),
        yExtent: (context) =>
          standingOn(0, both.yExtent?.(context) ?? { range: undefined }, context.y.floor),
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

function DensityLayer({ data, ...props }: DensityProps): ReactElement {
  const sets = listSets<never>(data);
  return (
    <>
      {sets.map(({ values }, index) => (
        <Curve key={index} {...props} {...entryOf(props, sets, index)} y={values} />
      ))}
    </>
  );
}

/** A kernel density estimate of each data set. It stands alone, or in a `Plot`. */
export const Density = /* @__PURE__ */ withFrame('Density', DensityLayer, ({ data }) => ({
  legend: listSets<never>(data).length > 1,
}));
