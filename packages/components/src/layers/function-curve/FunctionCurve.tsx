'use client';

import { compile } from '@graticule/core';
import { demand } from '../../axes/axis-options';
import type { Range } from '../../axes/scale';
import type { LayerProps } from '../../plot/layer';
import { checkStyle, type StrokeProps } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { curveDrawing } from './curve-drawing';
import type { RealFunction } from './sample-curve';
import { useWatchedFunction, type WatchedFunction } from '../watched-function';

/** The props of `FunctionCurve`. */
export interface FunctionCurveProps extends LayerProps, StrokeProps {
  /** y as a function of x, or a formula such as `a*sin(x)/x`. NaN leaves a gap; `undefined` is a function still to come. */
  f: RealFunction | string | undefined;
  /** The values of a formula's other names. */
  variables?: Readonly<Record<string, number>>;
  /** The x over which it is drawn. Default: all that is visible. */
  xRange?: Range;
}

interface Inputs extends Omit<FunctionCurveProps, 'f'> {
  f: WatchedFunction | string | undefined;
}

const EVERYWHERE: Range = [-Infinity, Infinity];

function drawFunction({ f, variables, xRange = EVERYWHERE, ...style }: Inputs): Drawing {
  if (f === undefined) return undefined;
  checkStyle('FunctionCurve', style);
  if (typeof f === 'string') {
    const formula = compile(f);
    return curveDrawing(
      'FunctionCurve',
      (x) => Number(formula.evaluate({ ...variables, x })),
      xRange,
      style,
    );
  }
  demand(typeof f.call === 'function', 'FunctionCurve: f', f, 'a function of x, or a formula');
  const curve = curveDrawing('FunctionCurve', (x) => f.call(x), xRange, style);
  return {
    ...curve,
    paint(context) {
      f.forget();
      curve.paint(context);
    },
    subscribe: (repaint) => f.subscribe(repaint),
  };
}

/** The graph of a function, sampled anew at every zoom and broken at poles. It sets the ranges only where no data does. */
export function FunctionCurve({ f, ...props }: FunctionCurveProps): null {
  const watched = useWatchedFunction(f);
  useBuiltLayer(drawFunction, { ...props, f: typeof f === 'function' ? watched : f });
  return null;
}
