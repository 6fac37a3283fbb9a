'use client';

import { type Align, type FitOptions, fitPlugin, type FitResult } from '@graticule/core';
import type { DataInput } from './data-input';
import { type PluginQuery, usePlugin, type UsePluginOptions } from './use-plugin';

export interface UseFitOptions
  extends Omit<FitOptions, 'x' | 'y' | 'sigma' | 'weights'>, UsePluginOptions {
  x: DataInput;
  y: DataInput;
  /** The standard deviation of each y, or one for all. */
  sigma?: DataInput | number;
  /** 1/σ² for each y, in place of `sigma`. */
  weights?: DataInput;
  /** How data of different lengths is paired. Default `rows`. */
  align?: Align;
}

/** `fit`, following its data. Columns are paired over the rows that they share. */
export function useFit({ enabled, ...inputs }: UseFitOptions): PluginQuery<FitResult> {
  return usePlugin(fitPlugin, inputs, { enabled });
}
