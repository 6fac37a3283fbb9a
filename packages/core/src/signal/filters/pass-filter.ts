import type { Values } from '../../arrays/column';
import { checkChoice, checkOptionNames, checkPositive } from '../../errors/check';
import { describe } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { meanOf } from '../../stats/sums';
import { RealFft, transformSize } from '../real-fft';
import { bridgedSamples } from '../samples';
import { checkCutoff, type Filter, type FilterInput, readFilter } from './filter';

export const FILTER_ENDS = ['odd', 'even'] as const;

/** The options of `passFilter`. */
export interface PassFilterOptions {
  /** Samples per unit of time. Default 1. */
  sampleRate?: number;
  /**
   * How the data is continued past each end. `odd` turns it about its last point, which keeps that
   * value and the slope. `even` mirrors it, which suits level, noisy data. Default `odd`.
   */
  ends?: (typeof FILTER_ENDS)[number];
}

/** Short data is continued for many of its lengths, which costs little. */
const LEAST_TRANSFORM = 8192;

/**
 * Fills a circular buffer with the data and, on both sides, their reflections. These fade out
 * before they meet, so that there is no step to ring.
 */
function extend(buffer: Float64Array, length: number, sign: number): void {
  const period = 2 * (length - 1);
  const reflected = (row: number): number => {
    const within = row % period;
    return within < length ? buffer[within] : sign * buffer[period - within];
  };
  const reach = Math.floor((buffer.length - length) / 2);
  for (let distance = 1; distance <= reach; distance++) {
    const faded = Math.max(0, (2 * distance) / reach - 1);
    const weight = 1 - faded * faded * (3 - 2 * faded);
    buffer[length - 1 + distance] = weight * reflected(length - 1 + distance);
    buffer[buffer.length - distance] = weight * sign * reflected(distance);
  }
}

function gainAt({ name, gain }: Filter, frequency: number): number {
  const value = gain(frequency);
  if (Number.isFinite(value)) return value;
  throw new GraticuleError(
    'invalid-option',
    `${name}: the gain at the frequency ${frequency} is ${describe(value)}, but must be a finite number.`,
  );
}

/**
 * Multiplies each frequency by the filter's gain, with no shift of phase. Holes are bridged
 * linearly, and the two ends of the data do not leak into each other.
 */
export function passFilter(
  values: Values,
  filter: FilterInput,
  options: PassFilterOptions = {},
): Float64Array {
  checkOptionNames('passFilter', options, ['sampleRate', 'ends']);
  const { sampleRate = 1, ends = 'odd' } = options;
  checkPositive('passFilter', 'sampleRate', sampleRate);
  checkChoice('passFilter', 'ends', ends, FILTER_ENDS);
  const applied = readFilter('passFilter', filter);
  for (const [name, cutoff] of Object.entries(applied.cutoffs)) {
    checkCutoff(applied.name, name, cutoff, sampleRate);
  }
  const samples = bridgedSamples('passFilter', 'values', values);
  const { length } = samples;
  const steadyGain = gainAt(applied, 0);
  if (length < 2) return samples.map((value) => steadyGain * value);

  // A straight line passes a zero-phase filter with the gain at 0, so it can go round the transform.
  const level = ends === 'odd' ? samples[0] : meanOf(samples);
  const slope = ends === 'odd' ? (samples[length - 1] - level) / (length - 1) : 0;
  const size = transformSize('passFilter', Math.max(LEAST_TRANSFORM, 2 * length));
  const fft = new RealFft(size);
  const { input, output } = fft;
  for (let row = 0; row < length; row++) input[row] = samples[row] - level - slope * row;
  extend(input, length, ends === 'odd' ? -1 : 1);

  fft.transform();
  for (let k = 0; k <= size / 2; k++) {
    const gain = gainAt(applied, (k * sampleRate) / size);
    output[2 * k] *= gain;
    output[2 * k + 1] *= gain;
  }
  fft.invert();
  return samples.map((_, row) => input[row] + steadyGain * (level + slope * row));
}
