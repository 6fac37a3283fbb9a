import { spectrum } from '../../signal/spectra/spectrum';
import { SIGNAL } from '../signal/declarations';
import { FREQUENCY, SCALING, SEGMENTS, unitOfSpectrum } from '../signal/welch-declarations';
import { defineBuiltIn } from './define-built-in';

/** `spectrum` as a plugin. */
export const spectrumPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'spectrum',
  description: "The one-sided spectrum, by Welch's method.",
  inputs: { values: SIGNAL, ...SEGMENTS, ...SCALING },
  outputs: {
    values: { kind: 'vector', label: 'Spectrum', unit: unitOfSpectrum },
    frequency: FREQUENCY,
  },
  compute: ({ values, ...options }) => spectrum(values, options),
});
