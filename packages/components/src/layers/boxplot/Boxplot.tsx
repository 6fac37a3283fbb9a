'use client';

import { boxStats, type BoxStatsOptions, quantile } from '@graticule/core';
import { checkOptionNames } from '@graticule/core/internal';
import type { ReactElement } from 'react';
import { demand, isRange } from '../../axes/axis-options';
import {
  checkLength,
  type Figure,
  type GroupsInputs,
  groupsDrawing,
  type Length,
} from '../distributions/groups';
import {
  type GroupsProps,
  type SetProps,
  useGroupColumns,
  useGroupSets,
} from '../distributions/use-groups';
import { checkStyle, fillingOf, paintFillSwatch } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { withFrame } from '../with-frame';
import { BOX_OPACITY, boxFigure, type BoxStyle, type ReadyBox } from './box-figure';

/** The props of `Boxplot`. */
export interface BoxplotProps extends GroupsProps<ReadyBox>, BoxStatsOptions, BoxStyle {
  /** Those at the box's two ends. Default `[0.25, 0.75]`. */
  quantiles?: readonly [number, number];
  /** In data, or in pixels as `'24px'`. Default: 0.6 of the way to the next. */
  boxWidth?: Length;
}

type BoxProps = SetProps<BoxplotProps, ReadyBox>;
type Inputs = Omit<BoxProps, 'values' | 'groupBy'> & Pick<GroupsInputs, 'columns'>;

const PARTS = ['box', 'median', 'whiskers', 'caps', 'mean', 'outliers'];

function drawBoxes(inputs: Inputs): Drawing {
  const { columns, ready, whiskers, method, quantiles, boxWidth, parts = {} } = inputs;
  if (!columns && !ready) return undefined;
  checkStyle('Boxplot', inputs);
  checkLength('Boxplot: boxWidth', boxWidth);
  checkOptionNames('Boxplot parts', parts, PARTS);
  const isPair = quantiles === undefined || (isRange(quantiles) && quantiles[0] <= quantiles[1]);
  demand(isPair, 'Boxplot: quantiles', quantiles, 'two rising fractions, such as [0.1, 0.9]');

  function figureOf(values: Float64Array): Figure {
    const stats = ready ?? boxStats(values, { whiskers, method });
    if (ready || !quantiles) return boxFigure(stats, inputs);
    const [q1, q3] = quantiles.map((p) => quantile(values, p, { method }));
    return boxFigure({ ...stats, q1, q3 }, inputs);
  }
  const drawing = groupsDrawing('Boxplot', { ...inputs, width: boxWidth, kind: 'box' }, figureOf);
  drawing.paintSwatch = (painter, box, color) =>
    paintFillSwatch(painter, box, fillingOf({ strokeWidth: 1, ...inputs }, color, BOX_OPACITY));
  return drawing;
}

function Boxes(props: BoxProps): null {
  useBuiltLayer(drawBoxes, useGroupColumns('Boxplot', props));
  return null;
}

function BoxplotLayer(props: BoxplotProps): ReactElement {
  const sets = useGroupSets<ReadyBox, BoxplotProps>(props, 'median');
  return (
    <>
      {sets.map((set, index) => (
        <Boxes key={index} {...set} />
      ))}
    </>
  );
}

/** A box plot of each group of values, or of statistics that are given ready. It stands alone, or in a `Plot`. */
export const Boxplot = /* @__PURE__ */ withFrame('Boxplot', BoxplotLayer);
