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

export interface UseFitOptions
  extends Omit<FitOptions, 'x' | 'y' | 'sigma' | 'weights'>, UsePluginOptions {
  /** For a formula of several predictors, a record of arrays or columns by name. */
  x: DataInput | Readonly<Record<string, Values>>;
  y: DataInput;
  /** The standard deviation of each y, or one for all. */
  sigma?: DataInput | number;
  /** 1/σ² for each y, in place of `sigma`. */
  weights?: DataInput;
  /** How data of different lengths is paired. Default `rows`. */
  align?: Align;
}

/** `fit`, following its data. Columns are paired over the rows that they share. */
export function useFit({ enabled, x, ...inputs }: UseFitOptions): PluginQuery<FitResult> {
  const isRecord = typeof x === 'object' && !('length' in x);
  const predictors = isRecord ? { predictors: x } : { x: x as DataInput };
  return usePlugin(fitPlugin, { ...inputs, ...predictors }, { enabled });
}
