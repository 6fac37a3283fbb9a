import { SPECTRUM_OUTPUTS, type SpectrumOutput } from '../../signal/spectra/options';
import { spectrumUnit } from '../../signal/spectra/spectrum-unit';
import { WINDOW_NAMES } from '../../signal/spectra/windows';
import { SAMPLE_RATE } from './declarations';

export const SEGMENTS = {
  sampleRate: SAMPLE_RATE,
  rateUnit: {
    kind: 'string',
    label: 'Unit of the rate',
    advanced: true,
    default: 'Hz',
    unitOf: 'sampleRate',
  },
  segmentLength: { kind: 'scalar', label: 'Segment length', optional: true },
  overlap: { kind: 'scalar', label: 'Overlap', default: 0.5 },
  window: { kind: 'choice', label: 'Window', choices: WINDOW_NAMES, default: 'hann' },
  sigma: { kind: 'scalar', label: "The Gaussian window's sigma", advanced: true, optional: true },
  removeMean: { kind: 'boolean', label: 'Remove the mean', default: true },
} as const;

export const SCALING = {
  output: { kind: 'choice', label: 'Output', choices: SPECTRUM_OUTPUTS, default: 'psd' },
  unit: {
    kind: 'string',
    label: 'Unit of the signal',
    advanced: true,
    optional: true,
    unitOf: 'values',
  },
} as const;

type Inputs = Readonly<Record<string, unknown>>;

export function unitOfSpectrum(_: unknown, inputs: Inputs): string | undefined {
  const { unit, unitA = unit, unitB = unit } = inputs as Partial<Record<string, string>>;
  return spectrumUnit(inputs.output as SpectrumOutput, inputs.rateUnit as string, [unitA, unitB]);
}

export const FREQUENCY = {
  kind: 'vector',
  label: 'Frequency',
  unit: (_: unknown, { rateUnit }: Inputs) => rateUnit as string,
} as const;
