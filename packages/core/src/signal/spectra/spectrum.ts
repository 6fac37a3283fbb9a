import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import { checkChoice, checkOptionNames, checkType } from '../../errors/check';
import { unitOf } from '../../arrays/units';
import {
  readSegments,
  SEGMENT_OPTIONS,
  SPECTRUM_OUTPUTS,
  type SpectrumOptions,
  type SpectrumOutput,
} from './options';
import { spectrumUnit } from './spectrum-unit';
import { usableSamples, Welch } from './welch';

/** The units of a spectrum's two axes. */
export interface SpectrumUnits {
  /** Such as `V²/Hz`; `undefined` if the input has no unit. */
  unit: string | undefined;
  frequencyUnit: string;
}

/** What `spectrum` gives. */
export interface SpectrumResult extends SpectrumUnits {
  /** From 0 to half the sample rate. */
  frequency: Float64Array;
  values: Float64Array;
}

export function readOutput(
  where: string,
  values: Values,
  { output = 'psd', unit = unitOf(values) }: SpectrumOptions,
  rateUnit: string,
): { output: SpectrumOutput; units: SpectrumUnits } {
  checkChoice(where, 'output', output, SPECTRUM_OUTPUTS);
  checkType(where, 'unit', unit ?? '', 'string');
  return {
    output,
    units: { unit: spectrumUnit(output, rateUnit, [unit, unit]), frequencyUnit: rateUnit },
  };
}

/**
 * The one-sided spectrum by Welch's method, as `scipy.signal.welch`: the mean of |X|² over
 * windowed, overlapping segments, each zero-padded to a power of two. Holes are bridged linearly.
 */
export function spectrum(values: Values, options: SpectrumOptions = {}): SpectrumResult {
  checkOptionNames('spectrum', options, [...SEGMENT_OPTIONS, 'output', 'unit']);
  const given = samplesOf('spectrum', 'values', values);
  const segments = readSegments('spectrum', options, given.length);
  const { output, units } = readOutput('spectrum', values, options, segments.rateUnit);
  const samples = usableSamples('spectrum', given);
  const welch = new Welch('spectrum', segments, samples.length);
  return { frequency: welch.frequencies(), values: welch.spectrum(samples, output), ...units };
}
