'use client';

import type { DataInput } from '@graticule/hooks';
import { type ReactElement, useMemo } from 'react';
import {
  type DataSet,
  type DistributionProps,
  entryOf,
  listSets,
} from '../distributions/data-sets';
import { useSeries } from '../series/use-series';
import { useTrack } from '../series/use-track';
import { useBuiltLayer } from '../use-built-layer';
import { withFrame } from '../with-frame';
import { type BinOptions, BinPool, type ReadyHistogram } from './bin-pool';
import { drawHistogram, type HistogramInputs, type HistogramStyle } from './histogram-drawing';

/** `bins` defaults to `auto`, and `scale` to that of the axis. */
export interface HistogramProps
  extends DistributionProps<ReadyHistogram>, BinOptions, HistogramStyle {
  /** A weight for each value, in the same form as `data`. */
  weights?: DistributionProps['data'];
}

type SetProps = Omit<HistogramInputs, 'columns'> & DataSet<ReadyHistogram> & { weights: DataInput };

function Bins({ values, weights, ...props }: SetProps): null {
  const { columns, error } = useSeries(
    'Histogram',
    { y: values },
    { weight: useTrack(weights, true) },
  );
  useBuiltLayer(drawHistogram, { ...props, columns, error });
  return null;
}

function HistogramLayer({ data, weights, ...props }: HistogramProps): ReactElement {
  const sets = listSets(data, 'edges');
  const weightSets = listSets<never>(weights);
  const pool = useMemo(() => new BinPool(sets.length), [sets.length]);
  const isOverlaid = sets.length > 1 && !props.stacked;
  const layers = sets.map((set, index) => {
    const own = weightSets.find(({ name }, place) =>
      name === undefined ? place === index : name === set.name,
    );
    const shared = { ...props, ...entryOf(props, sets, index), pool, isOverlaid };
    return <Bins key={index} {...shared} {...set} index={index} weights={own?.values} />;
  });
  return <>{layers}</>;
}

/** Counts values in bins, or shows a result that is given ready. It stands alone, or in a `Plot`. */
export const Histogram = /* @__PURE__ */ withFrame('Histogram', HistogramLayer, ({ data }) => ({
  legend: listSets(data, 'edges').length > 1,
}));
