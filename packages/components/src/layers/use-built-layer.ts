'use client';

import { GraticuleError } from '@graticule/core';
import { useMemo } from 'react';
import type { Layer, LayerProps } from '../plot/layer';
import { useLayer } from '../plot/use-layer';
import { useStable } from './use-stable';

/** A layer without the props that all have. `undefined` while its data is still to come. */
export type Drawing = Omit<Layer, keyof LayerProps> | undefined;

export interface BuildInputs extends LayerProps {
  group?: unknown;
  error?: GraticuleError | undefined;
}

function assemble<Inputs extends BuildInputs>(
  build: (inputs: Inputs) => Drawing,
  inputs: Inputs,
): Layer {
  const { label, color, hidden, autoRange, subtract, axis, group, error } = inputs;
  const shared = { label, color, hidden, autoRange, subtract, axis, group, error };
  const paint = (): void => undefined;
  try {
    return Object.assign(build(inputs) ?? { isPending: true, paint }, shared);
  } catch (cause) {
    return {
      ...shared,
      paint,
      error: GraticuleError.from(cause, 'layer-failed', 'A layer failed'),
    };
  }
}

/** `useLayer` for a layer that is built anew when its inputs change in content. What `build` throws is shown in the plot. */
export function useBuiltLayer<Inputs extends BuildInputs>(
  build: (inputs: Inputs) => Drawing,
  inputs: Inputs,
): void {
  const stable = useStable(inputs);
  useLayer(useMemo(() => assemble(build, stable), [build, stable]));
}
