import { bridgeHoles } from '../arrays/bridge-holes';
import type { Values } from '../arrays/column';
import { samplesOf } from '../arrays/values';
import {
  checkChoice,
  checkInteger,
  checkOptionNames,
  checkPositive,
  checkType,
  invalidOption,
} from '../errors/check';
import { countOf } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { nextPowerOfTwo, RealFft } from './real-fft';
import { makeWindow, WINDOW_NAMES, type WindowName } from './windows';

export const SPECTRUM_OUTPUTS = ['psd', 'asd', 'power', 'amplitude'] as const;

/** For an input in V at a rate in Hz: `psd` is V²/Hz, `asd` V/√Hz, `power` V², `amplitude` V rms. */
export type SpectrumOutput = (typeof SPECTRUM_OUTPUTS)[number];

export interface SpectrumOptions {
  /** Samples per unit of time. Default 1. */
  sampleRate?: number;
  /** Samples in each averaged segment. Default, and at most, all of the data. */
  segmentLength?: number;
  /** The fraction of a segment shared with the next, from 0 to below 1. Default 0.5. */
  overlap?: number;
  /** Default `hann`. */
  window?: WindowName;
  /** Whether each segment's mean is subtracted. Default `true`. */
  removeMean?: boolean;
  /** Default `psd`. */
  output?: SpectrumOutput;
}

export interface SpectrumResult {
  /** From 0 to half the sample rate. */
  frequency: Float64Array;
  values: Float64Array;
}

const MAX_SEGMENT_LENGTH = 2 ** 24;
const OPTIONS = ['sampleRate', 'segmentLength', 'overlap', 'window', 'removeMean', 'output'];

function settle(options: SpectrumOptions, sampleCount: number): Required<SpectrumOptions> {
  checkOptionNames('spectrum', options, OPTIONS);
  const {
    sampleRate = 1,
    overlap = 0.5,
    window = 'hann',
    removeMean = true,
    output = 'psd',
  } = options;
  checkPositive('spectrum', 'sampleRate', sampleRate);
  if (typeof overlap !== 'number' || !(overlap >= 0 && overlap < 1)) {
    throw invalidOption('spectrum', 'overlap', overlap, 'a fraction from 0 to below 1');
  }
  checkChoice('spectrum', 'window', window, WINDOW_NAMES);
  checkType('spectrum', 'removeMean', removeMean, 'boolean');
  checkChoice('spectrum', 'output', output, SPECTRUM_OUTPUTS);
  if (options.segmentLength !== undefined) {
    checkInteger('spectrum', 'segmentLength', options.segmentLength, 2, MAX_SEGMENT_LENGTH);
  }

  const segmentLength = Math.min(options.segmentLength ?? Infinity, sampleCount);
  if (segmentLength > MAX_SEGMENT_LENGTH) {
    throw new GraticuleError(
      'limit-exceeded',
      `spectrum: one segment holds at most ${MAX_SEGMENT_LENGTH} values, and there are ` +
        `${sampleCount}. Give a segmentLength, such as 65536.`,
    );
  }
  return { sampleRate, segmentLength, overlap, window, removeMean, output };
}

function meanOf(samples: Float64Array, start: number, length: number): number {
  // Summing differences from the first sample keeps the digits of data on a large offset.
  const origin = samples[start];
  let sum = 0;
  for (let i = start; i < start + length; i++) sum += samples[i] - origin;
  return origin + sum / length;
}

function addSegmentPower(
  power: Float64Array,
  fft: RealFft,
  segment: Float64Array,
  weights: Float64Array,
  mean: number,
): void {
  const { input, output } = fft;
  for (let i = 0; i < weights.length; i++) input[i] = (segment[i] - mean) * weights[i];
  fft.transform();
  for (let k = 0; k < power.length; k++) {
    const real = output[2 * k];
    const imaginary = output[2 * k + 1];
    power[k] += real * real + imaginary * imaginary;
  }
}

/** What |X|² is divided by: fs·Σw² for a density, (Σw)² for a power. */
function windowGain(weights: Float64Array, output: SpectrumOutput, sampleRate: number): number {
  let sum = 0;
  let sumOfSquares = 0;
  for (let i = 0; i < weights.length; i++) {
    sum += weights[i];
    sumOfSquares += weights[i] * weights[i];
  }
  return output === 'psd' || output === 'asd' ? sampleRate * sumOfSquares : sum * sum;
}

/**
 * The one-sided spectrum by Welch's method, as `scipy.signal.welch`: the mean of |X|² over
 * windowed, overlapping segments, each zero-padded to a power of two. Holes are bridged linearly.
 */
export function spectrum(values: Values, options: SpectrumOptions = {}): SpectrumResult {
  const given = samplesOf('spectrum', 'values', values);
  const { sampleRate, segmentLength, overlap, window, removeMean, output } = settle(
    options,
    given.length,
  );
  const samples = bridgeHoles(given);
  if (!samples || samples.length < 2) {
    const found = samples ? countOf(samples.length, 'value') : 'only missing values';
    throw new GraticuleError(
      'not-enough-data',
      `spectrum: the data has ${found}; it needs at least 2.`,
    );
  }

  const size = nextPowerOfTwo(segmentLength);
  const fft = new RealFft(size);
  const weights = makeWindow(window, segmentLength);
  const step = segmentLength - Math.floor(segmentLength * overlap);
  const power = new Float64Array(size / 2 + 1);
  let segments = 0;
  for (let start = 0; start + segmentLength <= samples.length; start += step) {
    const mean = removeMean ? meanOf(samples, start, segmentLength) : 0;
    addSegmentPower(power, fft, samples.subarray(start), weights, mean);
    segments++;
  }

  const divisor = segments * windowGain(weights, output, sampleRate);
  const isRoot = output === 'asd' || output === 'amplitude';
  const frequency = new Float64Array(power.length);
  for (let k = 0; k < power.length; k++) {
    // Every bin but 0 and Nyquist also stands for its negative frequency.
    const sides = k === 0 || k === size / 2 ? 1 : 2;
    const value = (sides * power[k]) / divisor;
    power[k] = isRoot ? Math.sqrt(value) : value;
    frequency[k] = (k * sampleRate) / size;
  }
  return { frequency, values: power };
}
