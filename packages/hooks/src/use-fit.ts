'use client';

import {
  type Align,
  type FitOptions,
  fitPlugin,
  type FitResult,
  type Values,
} from '@graticule/core';
import type { DataInput } from './data-input';
import { type PluginQuery, usePlugin, type UsePluginOptions } from './use-plugin';

/** The options of `fit`, in which data may also be a column's name, or still to come. */
export interface UseFitOptions
  extends Omit<FitOptions, 'x' | 'y' | 'sigma' | 'weights'>, UsePluginOptions {
  /** For a formula of several predictors, a record of them by name. */
  x: DataInput | Readonly<Record<string, DataInput>>;
  /** The values to fit. */
  y: DataInput;
  /** The standard deviation of each y, or one for all. */
  sigma?: DataInput | number;
  /** 1/σ² for each y, in place of `sigma`. */
  weights?: DataInput;
  /** How data of different lengths is paired. Default `rows`. */
  align?: Align;
}

function isRecord(x: unknown): x is Readonly<Record<string, DataInput>> {
  return typeof x === 'object' && x !== null && !('length' in x);
}

/** Several predictors wait, as one x does, until all have come. */
function predictorInputs(x: UseFitOptions['x']): {
  x?: DataInput;
  predictors?: Record<string, Values | string>;
} {
  if (!isRecord(x)) return { x };
  const isComplete = !Object.values(x).includes(undefined);
  return isComplete ? { predictors: x as Record<string, Values | string> } : { x: undefined };
}

/** `fit`, following its data. Columns are paired over the rows that they share. */
export function useFit({ enabled, x, ...inputs }: UseFitOptions): PluginQuery<FitResult> {
  return usePlugin(fitPlugin, { ...inputs, ...predictorInputs(x) }, { enabled });
}
