import { Column } from '@graticule/core';
import { checkChoice } from '@graticule/core/internal';
import { readable } from '../../axes/format-value';
import type { Extent, ExtentContext, Hit, LayerProps, LayerView, Target } from '../../plot/layer';
import { distanceToBar, standingOn, tipOf } from '../bars/bar-shape';
import { spacingOf } from '../derived-drawing';
import { Memo } from '../memo';
import { extentOf } from '../series/extents';
import type { PairedColumns } from '../series/paired-columns';
import { sliceOf } from '../series/rows';
import { quantityOf } from '../series/series-drawing';
import { checkStyle, type Filling, fillingOf, type FillProps, paintFillSwatch } from '../styles';
import { type Orientation, oriented } from '../transposed';
import type { Drawing } from '../use-built-layer';
import {
  type Binned,
  type BinOptions,
  type BinPool,
  readReady,
  type ReadyHistogram,
} from './bin-pool';
import { categoryBins } from './category-bins';
import { binShape, binsInView, paintBins, paintErrors, type Piled, VARIANTS } from './paint-bins';

export interface HistogramStyle extends FillProps {
  /** Default `bars`. */
  variant?: (typeof VARIANTS)[number];
  /** Stands several data sets on each other, rather than laying them over each other. */
  stacked?: boolean;
  /** Draws the counting errors: √n, or √Σw² with weights, scaled as the values are. */
  errors?: boolean;
}

export interface HistogramInputs extends HistogramStyle, BinOptions, LayerProps {
  columns: PairedColumns | undefined;
  ready: ReadyHistogram | undefined;
  pool: BinPool;
  index: number;
  isOverlaid: boolean;
  orientation?: Orientation;
}

const AXIS_LABELS = {
  count: 'Count',
  fraction: 'Fraction',
  percent: 'Percent',
  peak: 'Fraction of the peak',
  density: 'Density',
};
const members = new WeakMap<object, { pool: BinPool; index: number; binned: () => Binned }>();

function fillingFor(
  { variant = 'bars', isOverlaid, ...style }: HistogramInputs,
  color: string,
): Filling {
  if (variant === 'bars') return fillingOf(style, color, isOverlaid || style.errors ? 0.5 : 0.85);
  const { inside, outline } = fillingOf({ strokeWidth: 1.5, ...style }, color, 0.3);
  return { inside: variant === 'filled' ? inside : undefined, outline };
}

function heightsOf({ ends, errors }: Piled, hasErrors: boolean, { y }: ExtentContext): Extent {
  const spread = hasErrors ? errors() : undefined;
  const reached = spread
    ? Float64Array.from(
        [-1, 0, 1].flatMap((sign) => Array.from(ends, (end, bin) => end + sign * spread[bin])),
      )
    : ends;
  const { range } = extentOf(sliceOf(reached), y);
  // On a log axis the lowest bin needs room below it, to be seen as a bar.
  if (y.kind === 'log') return { range: range && [y.floor + (range[0] - y.floor) / 2, range[1]] };
  return standingOn(0, { range: range?.[1] === 0 && range[0] === 0 ? [0, 1] : range }, y.floor);
}

function tableOf(
  { edges, values, errors }: Binned,
  bins: number[],
  name: string,
  hasErrors: boolean,
): Column[] {
  const columnOf = (all: Float64Array, title: string): Column =>
    new Column(
      bins.map((bin) => all[bin]),
      { name: title },
    );
  const bounds = [columnOf(edges, 'from'), columnOf(edges.subarray(1), 'to')];
  return [
    ...bounds,
    columnOf(values, name),
    ...(hasErrors ? [columnOf(errors(), `${name} error`)] : []),
  ];
}

export function drawHistogram(inputs: HistogramInputs): Drawing {
  const { columns, ready, pool, index, range, normalize = 'count', cumulative } = inputs;
  const bins = inputs.bins ?? categoryBins(columns?.column('y')) ?? 'auto';
  const { variant = 'bars', stacked = false, errors: hasErrors = false } = inputs;
  pool.put(index, columns);
  if (!columns && !ready) return undefined;
  checkStyle('Histogram', inputs);
  checkChoice('Histogram', 'variant', variant, VARIANTS);
  checkChoice('Histogram', 'normalize', normalize, Object.keys(AXIS_LABELS));
  const heightLabel = cumulative
    ? `Cumulative ${AXIS_LABELS[normalize === 'density' ? 'fraction' : normalize].toLowerCase()}`
    : AXIS_LABELS[normalize];

  const memo = new Memo<Binned>();
  let { scale = 'linear' } = inputs;
  function binned(): Binned {
    if (!columns) return memo.get([], () => readReady(ready ?? { edges: [] }));
    const options = { bins, range, scale, normalize, cumulative };
    return memo.get([pool.whole(options)], () => pool.binned(columns.rows, options, stacked));
  }
  function piled(context: ExtentContext): Piled {
    scale = inputs.scale ?? spacingOf(context).x;
    const own = binned();
    const others = stacked ? context.layers.flatMap((layer) => members.get(layer) ?? []) : [];
    const below = others
      .filter((other) => other.pool === pool && other.index < index)
      .map((other) => other.binned().values);
    const starts = own.values.map((_, bin) =>
      below.reduce((sum, values) => sum + (values[bin] || 0), 0),
    );
    const ends = starts.map((start, bin) => start + own.values[bin]);
    return { ...own, starts, ends, isCumulative: cumulative === true };
  }
  function hitAt(all: Piled, bin: number, target: Target, view: LayerView): Hit {
    const [from, to] = [all.edges[bin], all.edges[bin + 1]];
    const shape = binShape(all, bin, view);
    const values = [
      { label: 'from', value: readable(from, view.x) },
      { label: 'to', value: readable(to, view.x) },
    ];
    const distance = distanceToBar(shape, target, view.frame);
    return {
      x: from / 2 + to / 2,
      y: all.values[bin],
      index: bin,
      values,
      distance,
      pixel: tipOf(shape, view.frame),
    };
  }

  const upright: Drawing = {
    defaultLabel: () => columns?.tracks.y.column.name ?? '',
    quantities() {
      const x = quantityOf(columns?.column('y'));
      return {
        x: { ...x, scale: inputs.scale === 'log' ? 'log' : x.scale },
        y: { label: heightLabel },
      };
    },
    xExtent(context) {
      const { range: span } = extentOf(sliceOf(piled(context).edges), context.x);
      return {
        range: span,
        omitted:
          columns && context.x.kind === 'log' ? extentOf(columns.rows.y, context.x).omitted : 0,
      };
    },
    yExtent: (context) => heightsOf(piled(context), hasErrors, context),
    paint(context) {
      const all = piled(context);
      paintBins(all, variant, fillingFor(inputs, context.color), context);
      if (hasErrors) paintErrors(all, context.color, context);
    },
    paintSwatch: (painter, box, color) => paintFillSwatch(painter, box, fillingFor(inputs, color)),
    nearest(target, view) {
      const all = piled(view);
      const at = view.x.fromPixel(target.x ?? NaN);
      const bin = all.edges.findIndex((edge) => edge > at) - 1;
      return bin < 0 ? undefined : hitAt(all, bin, target, view);
    },
    neighbor(bin, direction, view) {
      const all = piled(view);
      return bin + direction in all.values
        ? hitAt(all, bin + direction, { reach: 0 }, view)
        : undefined;
    },
    data(view) {
      const all = binned();
      return tableOf(
        all,
        view ? binsInView(all, view) : [...all.values.keys()],
        inputs.label || heightLabel,
        hasErrors,
      );
    },
    summary: () => `a histogram of ${binned().values.length} bins`,
    subscribe: columns && ((repaint) => columns.subscribe(repaint)),
  };
  const drawing = oriented('Histogram', upright, inputs.orientation);
  members.set(drawing, { pool, index, binned });
  return drawing;
}
