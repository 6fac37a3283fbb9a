'use client';

import { GraticuleError } from '@graticule/core';
import { useMemo, useState } from 'react';
import type { Layer, LayerProps } from '../plot/layer';
import { Published } from '../plot/published';
import { useCommitEffect } from '../plot/use-commit-effect';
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
  const { label, color, hidden, autoRange, subtract, axis, error } = inputs;
  const shared = { label, color, hidden, autoRange, subtract, axis, error };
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
  // A group may be an array that is new in each render, so even a layer that is kept gives the latest.
  const [group] = useState(() => new Published(inputs.group));
  useCommitEffect(() => group.set(inputs.group));
  const layer = useMemo(
    () => Object.defineProperty(assemble(build, stable), 'group', { get: group.get }),
    [build, stable, group],
  );
  useLayer(layer);
}
