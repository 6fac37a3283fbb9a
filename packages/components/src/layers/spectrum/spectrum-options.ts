import type { SpectrumOptions } from '@graticule/core';

/** Those of a layer's props that are for the computation. */
export function spectrumOptionsOf(props: SpectrumOptions): SpectrumOptions {
  const { sampleRate, rateUnit, segmentLength, overlap, window, sigma, removeMean, output, unit } =
    props;
  return { sampleRate, rateUnit, segmentLength, overlap, window, sigma, removeMean, output, unit };
}
