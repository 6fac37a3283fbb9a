'use client';

import { type FitResult, formatMeasurement, linspace } from '@graticule/core';
import { checkChoice } from '@graticule/core/internal';
import { formatNumber } from '../../axes/format-value';
import { MINUS } from '../../axes/number-labels';
import { makeScale, type Range, type Scale } from '../../axes/scale';
import type { Box } from '../../paint/painter';
import { paintPanel } from '../../paint/panel';
import type { LayerProps, PaintContext } from '../../plot/layer';
import { inCorner } from '../../plot/layout/legend-layout';
import { rowHeight } from '../../plot/layout/metrics';
import { type Corner, CORNERS } from '../../plot/settings';
import { BAND_OPACITY } from '../band/Band';
import { BandShape } from '../band/band-shape';
import { findRoom, overlaps, type Survey } from '../free-space';
import { curveDrawing, overlap } from '../function-curve/curve-drawing';
import { extentOf, widen } from '../series/extents';
import { sliceOf } from '../series/rows';
import { checkStyle, fillingOf, paintFillSwatch, type StrokeProps } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';

/** The props of `FitCurve`. */
export interface FitCurveProps extends LayerProps, StrokeProps {
  /** What `fit` or `useFit` gave. `undefined` is a result still to come. */
  fit: FitResult | undefined;
  /** Where the true curve lies, or where a new measurement would. Default `confidence`. */
  band?: 'confidence' | 'prediction' | false;
  /** The probability that the band holds. Default 0.95. */
  level?: number;
  /** Lists the parameters with their errors: in a given corner, or with `true`, the default, in the emptiest. */
  parameters?: boolean | Corner;
  /** The x over which it is drawn. Default: that which was fitted. */
  xRange?: Range;
}

const BAND_SECTIONS = 240;
const TOOLBAR_ROOM = 22;
const TEXT_SIZE = 0.92;
/** Where no corner is free, as in a narrow plot, the data must still show through. */
const PANEL_OPACITY = 0.5;

function linesOf({
  parameters,
  errors,
  reducedChiSquared,
  dof,
  converged,
  warnings,
}: FitResult): string[] {
  const lines = Object.entries(parameters).map(([name, value]) => {
    const text =
      errors[name] === 0 ? formatNumber(value, 6) : formatMeasurement(value, errors[name]);
    return `${name} = ${text.replace(/e(-?\d+)$/, '$\\times10^{$1}$').replaceAll('-', MINUS)}`;
  });
  const quality = `$\\chi^2/\\nu$ = ${formatNumber(reducedChiSquared, 3)}, $\\nu$ = ${dof}`;
  const doubt = converged ? 'See the warnings of this fit' : 'The fit has not converged';
  return [...lines, quality, ...(converged && warnings.length === 0 ? [] : [doubt])];
}

/** The first of those that are about as empty, so that the text does not hop about over live data. */
function takeEmptiest(places: readonly Box[], { ink, boxes }: Survey): Box {
  const costs = places.map((place) =>
    boxes.some((box) => overlaps(box, place)) ? 1e9 : ink.within(place),
  );
  const least = Math.min(...costs);
  const chosen = places[costs.findIndex((cost) => cost <= 1.5 * least + 5)];
  boxes.push(chosen);
  return chosen;
}

function paintParameters(
  lines: readonly string[],
  corner: Corner | true,
  context: PaintContext,
): void {
  const { painter, frame, fontSize } = context;
  const row = Math.round(rowHeight(fontSize) * 0.85);
  const size = {
    width: TEXT_SIZE * Math.max(...lines.map((line) => painter.measure(line))),
    height: row * lines.length,
  };
  const belowToolbar = { ...frame, top: frame.top + TOOLBAR_ROOM };
  const places = (corner === true ? CORNERS : [corner]).map((each) =>
    inCorner(size, each, each === 'top-right' ? belowToolbar : frame),
  );
  const box = findRoom(lines, context, (survey) => takeEmptiest(places, survey));
  if (!box) return;
  paintPanel(painter, box, PANEL_OPACITY);
  for (const [index, line] of lines.entries()) {
    const style = { color: 'currentColor', size: TEXT_SIZE, align: 'middle' } as const;
    painter.text(line, box.left, box.top + (index + 0.5) * row, style);
  }
}

function drawFit({
  fit,
  band = 'confidence',
  level,
  parameters = true,
  ...style
}: FitCurveProps): Drawing {
  if (!fit) return undefined;
  checkStyle('FitCurve', style);
  if (band) checkChoice('FitCurve', 'band', band, ['confidence', 'prediction']);
  if (typeof parameters !== 'boolean') checkChoice('FitCurve', 'parameters', parameters, CORNERS);
  const domain = style.xRange ?? fit.curve.domain;
  const curve = curveDrawing('FitCurve', (x) => fit.predict(x), domain, { label: 'fit', ...style });
  const lines = linesOf(fit);

  function bandOver(
    axis: Scale,
  ): { x: Float64Array; low: Float64Array; high: Float64Array } | undefined {
    const range = overlap(domain, axis.range);
    if (!fit || !band || !range) return undefined;
    const scale = makeScale(axis, range, [0, 1]);
    const x = linspace(0, 1, BAND_SECTIONS).map((share) => scale.fromPixel(share));
    return { x, ...fit[`${band}Band`](x, { level }) };
  }

  return {
    ...curve,
    yExtent(context) {
      const { low, high } = bandOver(context.x) ?? {};
      const edges = [low, high].map((edge) => edge && extentOf(sliceOf(edge), context.y).range);
      // A doubtful fit, or a band that nears 0 on a log axis, would squeeze the data out of sight.
      const isNote = fit.warnings.length === 0 && context.y.kind !== 'log';
      return { ...widen(curve.yExtent?.(context) ?? { range: undefined }, ...edges), isNote };
    },
    paint(context) {
      const edges = bandOver(context.x);
      const shape = new BandShape(context);
      edges?.x.forEach((x, index) => shape.add(x, edges.low[index], edges.high[index]));
      shape.paint(context.painter, fillingOf({}, context.color, BAND_OPACITY));
      curve.paint(context);
      if (parameters) paintParameters(lines, parameters, context);
    },
    paintSwatch(painter, box, color) {
      if (band) paintFillSwatch(painter, box, fillingOf({}, color, BAND_OPACITY));
      curve.paintSwatch?.(painter, box, color);
    },
    summary: () => `a fit with ${lines.join(', ')}`,
  };
}

/** A fitted curve, with its confidence band and its parameters. */
export function FitCurve(props: FitCurveProps): null {
  useBuiltLayer(drawFit, props);
  return null;
}
