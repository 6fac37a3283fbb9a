import { type Layer, useLayer } from '@graticule/components';
import type { SpectrumResult } from '@graticule/core';
import { useMemo } from 'react';

interface PeakLabelProps {
  spectrum: SpectrumResult;
  /** The frequencies between which the peak is sought. */
  from: number;
  to: number;
  describe: (frequency: number) => string;
}

/** Writes beside a spectrum's highest peak in a band: a layer made with the public `useLayer`. */
export function PeakLabel({ spectrum, from, to, describe }: PeakLabelProps): null {
  const layer = useMemo((): Layer => {
    const { frequency, values } = spectrum;
    let peak = frequency.findIndex((value) => value >= from);
    for (let bin = peak; frequency[bin] <= to; bin++) {
      if (values[bin] > values[peak]) peak = bin;
    }
    return {
      color: 'currentColor',
      paint({ painter, x, y, color }) {
        painter.text(
          describe(frequency[peak]),
          x.toPixel(frequency[peak]) + 9,
          y.toPixel(values[peak]) + 9,
          { color },
        );
      },
    };
  }, [spectrum, from, to, describe]);
  useLayer(layer);
  return null;
}
