'use client';

import { GraticuleError } from '@graticule/core';
import { useScalar } from '@graticule/hooks';
import { createContext, useContext, useMemo, useState } from 'react';
import type { Layer } from './layer';
import type { PlotController } from './controller';
import { useCommitEffect } from './use-commit-effect';

export const PlotContext = /* @__PURE__ */ createContext<PlotController | undefined>(undefined);

/**
 * Makes a component a layer of the `Plot` around it. The plot repaints whenever `layer` is a new
 * object, so build it in `useMemo`.
 */
export function useLayer(layer: Layer): void {
  const plot = useContext(PlotContext);
  if (!plot) {
    throw new GraticuleError('missing-parent', 'A layer, such as <Line>, must be inside a <Plot>.');
  }
  const [slot] = useState(() => ({}));
  const { value: shift, error } = useScalar(layer.subtract ?? 0);
  const registration = useMemo(() => ({ layer, shift, error }), [layer, shift, error]);
  useCommitEffect(() => plot.layers.put(slot, registration));
  useCommitEffect(() => () => plot.layers.remove(slot), [plot, slot]);
  useCommitEffect(() => layer.subscribe?.(plot.requestPaint), [plot, layer]);
}
