'use client';

import { checkPositive, GraticuleError } from '@graticule/core';
import { useMemo, useState } from 'react';
import { floorOf, type Range, type ScaleKind } from '../../axes/scale';
import { Pen } from '../../paint/pen';
import type { Layer, LayerProps, PaintContext } from '../../plot/layer';
import { useCommitEffect } from '../../plot/use-commit-effect';
import { useLayer } from '../../plot/use-layer';
import { paintLineSwatch } from '../line-swatch';
import { type RealFunction, SampledFunction } from './sampled-function';

export interface FunctionCurveProps extends LayerProps {
  /** y as a function of x. NaN leaves a gap; `undefined` is a function still to come. */
  f: RealFunction | undefined;
  /** The x over which it is drawn. Default: all that is visible. */
  domain?: Range;
  /** In CSS pixels. Default 1.75. */
  strokeWidth?: number;
}

const nothing = (): number => NaN;

function overlap(first: Range, second: Range): Range | undefined {
  const min = Math.max(first[0], second[0]);
  const max = Math.min(first[1], second[1]);
  return min < max ? [min, max] : undefined;
}

function checkDomain([min, max]: Range): void {
  if (min < max) return;
  throw new GraticuleError(
    'invalid-option',
    `FunctionCurve: domain is [${min}, ${max}], but must rise, as [0, 10] does.`,
  );
}

function trace(
  curve: SampledFunction,
  range: Range,
  { x, y, frame, pixelRatio }: PaintContext,
): number[] {
  const pixels = (x.toPixel(range[1]) - x.toPixel(range[0])) * pixelRatio;
  const samples = curve.sample(range, x.kind, Math.max(1, Math.ceil(pixels)));
  const pen = new Pen(frame);
  let lastSide = 0;
  for (const [index, value] of samples.y.entries()) {
    const side = Number(value > y.range[1]) - Number(value < y.range[0]);
    // From above the frame to below it within one pixel is a pole, not a line.
    if (side * lastSide < 0) pen.moveTo(NaN, NaN);
    pen.lineTo(x.toPixel(samples.x[index]), y.toPixel(value));
    lastSide = side;
  }
  return pen.points;
}

/** The graph of a function, sampled anew at every zoom. It sets the ranges only where no data does. */
export function FunctionCurve({
  f,
  domain,
  strokeWidth = 1.75,
  label,
  color,
  hidden,
}: FunctionCurveProps): null {
  const [curve] = useState(() => new SampledFunction(nothing));
  useCommitEffect(() => curve.update(f ?? nothing));
  const isPending = f === undefined;
  const [min, max] = domain ?? [-Infinity, Infinity];

  const layer = useMemo((): Layer => {
    const own: Range = [min, max];
    function xExtent(scale: ScaleKind): {
      range: Range | undefined;
      isFallback: true;
      isFlush: true;
    } {
      checkDomain(own);
      const unbounded: Range = scale === 'log' ? [1, 10] : [0, 1];
      const isBounded = min > floorOf(scale) && max < Infinity;
      return { range: isBounded ? own : unbounded, isFallback: true, isFlush: true };
    }
    return {
      label,
      color,
      hidden,
      isPending,
      xExtent,
      yExtent(scale, xRange, xScale) {
        const range = overlap(own, xRange);
        return range ? curve.extent(range, xScale, scale) : { range };
      },
      paint(context) {
        checkPositive('FunctionCurve', 'strokeWidth', strokeWidth);
        const range = overlap(own, context.x.range);
        if (range)
          context.painter.polyline(trace(curve, range, context), {
            color: context.color,
            width: strokeWidth,
          });
      },
      paintSwatch: (painter, box, chosen) =>
        paintLineSwatch(painter, box, { color: chosen, width: strokeWidth }),
      subscribe: (repaint) => curve.subscribe(repaint),
    };
  }, [curve, min, max, strokeWidth, label, color, hidden, isPending]);
  useLayer(layer);
  return null;
}
