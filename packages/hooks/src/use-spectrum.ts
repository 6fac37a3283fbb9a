'use client';

import { type SpectrumOptions, spectrumPlugin, type SpectrumResult } from '@graticule/core';
import type { DataInput } from './data-input';
import { type PluginQuery, usePlugin, type UsePluginOptions } from './use-plugin';

/** The options of `useSpectrum`. */
export interface UseSpectrumOptions extends SpectrumOptions, UsePluginOptions {}

/** `spectrum`, following its data. */
export function useSpectrum(
  values: DataInput,
  { enabled, ...options }: UseSpectrumOptions = {},
): PluginQuery<SpectrumResult> {
  return usePlugin(spectrumPlugin, { ...options, values }, { enabled });
}
