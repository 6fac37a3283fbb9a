'use client';

import { type Bins, boxStats, histogram, kde, type KdeOptions, logspace } from '@graticule/core';
import { checkChoice } from '@graticule/core/internal';
import type { ReactElement } from 'react';
import { clampedPixel, type Range } from '../../axes/scale';
import type { PaintContext } from '../../plot/layer';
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
import { Memo } from '../memo';
import { extentOf } from '../series/extents';
import { sliceOf } from '../series/rows';
import { checkStyle, fillingOf, type FillProps, paintFillSwatch } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { useWatchedProp } from '../watched-function';
import { withFrame } from '../with-frame';

/** How far it reaches toward lower and higher pixels, in half widths. */
const SIDES = { both: [1, 1], left: [1, 0], right: [0, 1], above: [1, 0], below: [0, 1] };

/** The props of `Violin`. */
export interface ViolinProps
  extends GroupsProps, FillProps, Pick<KdeOptions, 'kernel' | 'bandwidth'> {
  /** A density estimate, or a histogram. Default `smooth`. */
  variant?: 'smooth' | 'steps';
  /** For `steps`. Default 21. */
  bins?: Bins;
  /** `left` or `right`; when horizontal, `above` or `below`. Default `both`. */
  side?: keyof typeof SIDES;
  /** At its widest: in data, or in pixels as `'24px'`. Default: 0.6 of the way to the next. */
  violinWidth?: Length;
  /** Whether the median and the quartiles are marked. Default `true`. */
  quartiles?: boolean;
  /** Marks the mean. */
  mean?: boolean;
}

type OneSet = SetProps<ViolinProps, never>;
type Inputs = Omit<OneSet, 'values' | 'groupBy'> & Pick<GroupsInputs, 'columns'>;
/** Values in rising order, each with the violin's width there as a share of its widest. */
type Profile = (readonly [value: number, share: number])[];

const OPACITY = 0.3;
const POINTS = 128;
const FAR = 1e4;

/** On a log axis it is the density of the logarithms, unless a bandwidth in data is given. */
function estimate(
  values: Float64Array,
  [low, high]: Range,
  { kernel, bandwidth }: Inputs,
  isLog: boolean,
): { x: Float64Array; y: Float64Array } {
  if (!isLog) return kde(values, { kernel, bandwidth, at: POINTS, range: [low, high] });
  const x = logspace(low, high, POINTS);
  if (bandwidth !== undefined) return kde(values, { kernel, bandwidth, at: x });
  return { x, y: kde(values.map(Math.log10), { kernel, at: x.map(Math.log10) }).y };
}

/** It ends where the data does. Values that are all equal have none. */
function profileOf(values: Float64Array, inputs: Inputs, isLog: boolean): Profile {
  const { variant, bins = 21 } = inputs;
  const { range } = extentOf(sliceOf(values), { floor: isLog ? 0 : -Infinity });
  if (!range || range[0] === range[1]) return [];
  if (variant === 'steps') {
    const scale = isLog ? 'log' : 'linear';
    const { edges, values: shares } = histogram(values, { bins, scale, normalize: 'peak' });
    return Array.from(shares).flatMap((share, bin) => [
      [edges[bin], share] as const,
      [edges[bin + 1], share] as const,
    ]);
  }
  const { x, y } = estimate(values, range, inputs, isLog);
  const peak = Math.max(...y);
  return Array.from(x, (value, i) => [value, y[i] / peak || 0]);
}

function violinFigure(values: Float64Array, inputs: Inputs): Figure {
  const { low, q1, median, q3, high, mean, count } = boxStats(values, { whiskers: 'range' });
  const profiles = new Memo<Profile>();
  const [before, after] = SIDES[inputs.side ?? 'both'];

  function paint({ painter, color, y }: PaintContext, centre: number, half: number): void {
    if (count === 0) return;
    const isLog = y.kind === 'log';
    const profile = profiles.get([isLog], () => profileOf(values, inputs, isLog));
    const at = (value: number): number => clampedPixel(y, value, FAR);
    const edge = (reach: number): number[][] =>
      profile.map(([value, share]) => [centre + reach * share * half, at(value)]);
    const ring = [...edge(-before), ...edge(after).reverse(), ...edge(-before).slice(0, 1)].flat();
    const { inside, outline } = fillingOf({ strokeWidth: 1.25, ...inputs }, color, OPACITY);
    if (inside) painter.polygon(ring, inside);
    if (outline) painter.polyline(ring, outline);
    if (profile.length === 0)
      painter.polyline([centre - before * half, at(low), centre + after * half, at(low)], {
        color,
        width: 2,
      });

    // Two halves that meet each keep their marks on their own side.
    const spine = centre + 4 * (after - before);
    if (inputs.quartiles !== false) {
      painter.polyline([spine, at(q1), spine, at(q3)], { color, width: 5 });
      painter.markers([spine, at(median)], { color, fill: 'background', size: 6 });
    }
    if (inputs.mean)
      painter.markers([spine, at(mean)], { color: 'currentColor', shape: 'plus', size: 7 });
  }
  const facts = {
    median,
    max: high,
    'upper quartile': q3,
    'lower quartile': q1,
    min: low,
    mean,
    count,
  };
  return { values: [low, q1, median, q3, high], facts, paint };
}

function drawViolins(inputs: Inputs): Drawing {
  const { columns, violinWidth: width, side = 'both', variant = 'smooth' } = inputs;
  if (!columns) return undefined;
  checkStyle('Violin', inputs);
  checkLength('Violin: violinWidth', width);
  checkChoice('Violin', 'side', side, Object.keys(SIDES));
  checkChoice('Violin', 'variant', variant, ['smooth', 'steps']);
  const drawing = groupsDrawing('Violin', { ...inputs, width, kind: `violin ${side}` }, (values) =>
    violinFigure(values, inputs),
  );
  drawing.paintSwatch = (painter, box, color) =>
    paintFillSwatch(painter, box, fillingOf({ strokeWidth: 1, ...inputs }, color, OPACITY));
  return drawing;
}

function Violins(props: OneSet): null {
  useBuiltLayer(drawViolins, useGroupColumns('Violin', useWatchedProp(props, 'kernel')));
  return null;
}

function ViolinLayer(props: ViolinProps): ReactElement {
  const sets = useGroupSets<never, ViolinProps>(props);
  return (
    <>
      {sets.map((set, index) => (
        <Violins key={index} {...set} />
      ))}
    </>
  );
}

/** The shape of each group's distribution. It stands alone, or in a `Plot`. */
export const Violin = /* @__PURE__ */ withFrame('Violin', ViolinLayer);
