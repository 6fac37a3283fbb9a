import type { SpectrumOutput } from '@graticule/core';

export const OUTPUT_NAMES: Record<SpectrumOutput, string> = {
  psd: 'PSD',
  asd: 'ASD',
  power: 'Power',
  amplitude: 'RMS amplitude',
};

/** The unit of 1/`rateUnit`, where that can be told. */
export function timeUnitOf(rateUnit = 'Hz'): string | undefined {
  const known: Partial<Record<string, string>> = { Hz: 's', kHz: 'ms', MHz: 'µs', GHz: 'ns' };
  const inverse = /^(?:1\/|cycles per )(.+)$/.exec(rateUnit)?.[1];
  return Object.hasOwn(known, rateUnit) ? known[rateUnit] : inverse;
}
