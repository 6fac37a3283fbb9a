import { coherence, CROSS_OUTPUTS, crossSpectrum } from '../../signal/spectra/cross-spectrum';
import { lombScargle, PERIODOGRAM_SCALES } from '../../signal/spectra/lomb-scargle';
import { SPECTRUM_OUTPUTS, type SpectrumOutput } from '../../signal/spectra/options';
import { spectrogram } from '../../signal/spectra/spectrogram';
import { spectrum } from '../../signal/spectra/spectrum';
import { spectrumUnit } from '../../signal/spectra/spectrum-unit';
import { WINDOW_NAMES } from '../../signal/spectra/windows';
import { unitRatio } from '../../arrays/units';
import { defineBuiltIn } from '../built-in/define-built-in';
import { SAMPLE_RATE, SIGNAL, SIGNAL_PAIR } from './declarations';

const SEGMENTS = {
  sampleRate: SAMPLE_RATE,
  rateUnit: { kind: 'string', label: 'Unit of the rate', default: 'Hz', unitOf: 'sampleRate' },
  segmentLength: { kind: 'scalar', label: 'Segment length', optional: true },
  overlap: { kind: 'scalar', label: 'Overlap', default: 0.5 },
  window: { kind: 'choice', label: 'Window', choices: WINDOW_NAMES, default: 'hann' },
  sigma: { kind: 'scalar', label: "The Gaussian window's sigma", optional: true },
  removeMean: { kind: 'boolean', label: 'Remove the mean', default: true },
} as const;

const SCALING = {
  output: { kind: 'choice', label: 'Output', choices: SPECTRUM_OUTPUTS, default: 'psd' },
  unit: { kind: 'string', label: 'Unit of the signal', optional: true, unitOf: 'values' },
} as const;

type Inputs = Readonly<Record<string, unknown>>;

function unitOfSpectrum(_: unknown, inputs: Inputs): string | undefined {
  const { unit, unitA = unit, unitB = unit } = inputs as Partial<Record<string, string>>;
  return spectrumUnit(inputs.output as SpectrumOutput, inputs.rateUnit as string, [unitA, unitB]);
}

const FREQUENCY = {
  kind: 'vector',
  label: 'Frequency',
  unit: (_: unknown, { rateUnit }: Inputs) => rateUnit as string,
} as const;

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
    unitA: { kind: 'string', label: 'Unit of the first', optional: true, unitOf: 'a' },
    unitB: { kind: 'string', label: 'Unit of the second', optional: true, unitOf: 'b' },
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
