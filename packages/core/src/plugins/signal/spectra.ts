import { unitRatio } from '../../arrays/units';
import { coherence, CROSS_OUTPUTS, crossSpectrum } from '../../signal/spectra/cross-spectrum';
import { lombScargle, PERIODOGRAM_SCALES } from '../../signal/spectra/lomb-scargle';
import { spectrogram } from '../../signal/spectra/spectrogram';
import { defineBuiltIn } from '../built-in/define-built-in';
import { SIGNAL, SIGNAL_PAIR } from './declarations';
import { FREQUENCY, SCALING, SEGMENTS, unitOfSpectrum } from './welch-declarations';

/** `spectrogram` as a plugin, whose result is its `grid`. */
export const spectrogramPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'spectrogram',
  description: 'The spectrum of each block of samples.',
  inputs: {
    values: SIGNAL,
    windowSize: {
      kind: 'scalar',
      label: 'Samples in a block',
      default: 256,
      min: 2,
      integer: true,
    },
    ...SEGMENTS,
    ...SCALING,
  },
  outputs: { grid: { kind: 'matrix', label: 'Spectrogram', unit: unitOfSpectrum } },
  compute: ({ values, ...options }) => ({ grid: spectrogram(values, options) }),
});

/** `crossSpectrum` as a plugin. */
export const crossSpectrumPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'crossSpectrum',
  description: 'The cross spectrum of two signals.',
  inputs: {
    ...SIGNAL_PAIR,
    ...SEGMENTS,
    output: { kind: 'choice', label: 'Output', choices: CROSS_OUTPUTS, default: 'psd' },
    unitA: {
      kind: 'string',
      label: 'Unit of the first',
      advanced: true,
      optional: true,
      unitOf: 'a',
    },
    unitB: {
      kind: 'string',
      label: 'Unit of the second',
      advanced: true,
      optional: true,
      unitOf: 'b',
    },
  },
  outputs: {
    magnitude: { kind: 'vector', label: 'Magnitude', unit: unitOfSpectrum },
    phase: { kind: 'vector', label: 'Phase', unit: () => 'rad' },
    real: { kind: 'vector', label: 'Real part', unit: unitOfSpectrum },
    imaginary: { kind: 'vector', label: 'Imaginary part', unit: unitOfSpectrum },
    frequency: FREQUENCY,
  },
  compute: ({ a, b, ...options }) => crossSpectrum(a, b, options),
});

/** `coherence` as a plugin. */
export const coherencePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'coherence',
  description: 'How closely two signals go together at each frequency.',
  inputs: { ...SIGNAL_PAIR, ...SEGMENTS },
  outputs: { values: { kind: 'vector', label: 'Coherence' }, frequency: FREQUENCY },
  compute: ({ a, b, ...options }) => coherence(a, b, options),
});

/** `lombScargle` as a plugin. */
export const lombScarglePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'lombScargle',
  label: 'Lomb–Scargle',
  description: 'The periodogram of values at uneven times.',
  inputs: {
    time: { kind: 'vector', label: 'Time' },
    values: SIGNAL,
    oversampling: { kind: 'scalar', label: 'Oversampling', default: 4 },
    maxFrequency: { kind: 'scalar', label: 'Highest frequency', optional: true },
    at: { kind: 'vector', label: 'At the frequencies', optional: true, paired: false },
    removeMean: SEGMENTS.removeMean,
    normalize: { kind: 'choice', label: 'Show', choices: PERIODOGRAM_SCALES, default: 'power' },
  },
  outputs: {
    values: { kind: 'vector', label: 'Periodogram' },
    frequency: { kind: 'vector', label: 'Frequency', unit: ({ time }) => perUnit(time) },
  },
  compute: ({ time, values, ...options }) => lombScargle(time, values, options),
});

function perUnit(unit: string | undefined): string | undefined {
  return unit === 's' ? 'Hz' : unitRatio('1', unit);
}
