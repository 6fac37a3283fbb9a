import { type Layer, useLayer } from '@graticule/components';
import { useMemo } from 'react';
import type { Peak } from './peak';

const GAP = 9;

/** Writes beside a spectrum's peak: a layer made with the public `useLayer`. */
export function PeakLabel({
  peak: { frequency, value },
  text,
}: {
  peak: Peak;
  text: string;
}): null {
  const layer = useMemo(
    (): Layer => ({
      color: 'currentColor',
      paint: ({ painter, x, y, color }) =>
        painter.text(text, x.toPixel(frequency) + GAP, y.toPixel(value) + GAP, { color }),
    }),
    [frequency, value, text],
  );
  useLayer(layer);
  return null;
}
