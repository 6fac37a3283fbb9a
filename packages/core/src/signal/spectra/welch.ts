import { bridgeHoles } from '../../arrays/bridge-holes';
import { countOf } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { nextPowerOfTwo, RealFft } from '../real-fft';
import { notEnoughData } from '../samples';
import type { Segments, SpectrumOutput } from './options';
import { makeWindow } from './windows';

/** Points that one call may transform in all: about half a minute's work. */
const MAX_POINTS = 2 ** 31;

/** The samples with their holes bridged, if there are enough for a spectrum. */
export function usableSamples(where: string, given: Float64Array): Float64Array {
  const samples = bridgeHoles(given);
  if (samples && samples.length >= 2) return samples;
  const found = samples ? countOf(samples.length, 'value') : 'only missing values';
  throw notEnoughData(where, found, 'at least 2');
}

function meanOf(samples: Float64Array, start: number, length: number): number {
  // Summing differences from the first sample keeps the digits of data on a large offset.
  const origin = samples[start];
  let sum = 0;
  for (let i = start; i < start + length; i++) sum += samples[i] - origin;
  return origin + sum / length;
}

export function addPower(power: Float64Array, bins: Float64Array): void {
  for (let k = 0; k < power.length; k++) {
    const real = bins[2 * k];
    const imaginary = bins[2 * k + 1];
    power[k] += real * real + imaginary * imaginary;
  }
}

/** The segments of Welch's method: where they lie, their transforms, and the scale of their sums. */
export class Welch {
  /** The frequencies from 0 to half the sample rate. */
  readonly binCount: number;
  readonly binWidth: number;
  readonly segmentCount: number;
  readonly #step: number;
  readonly #segments: Segments;
  readonly #fft: RealFft;
  readonly #weights: Float64Array;
  readonly #weightSum: number;
  readonly #weightSquares: number;

  /** For `runs` stretches of data, each of `sampleCount` values. */
  constructor(where: string, segments: Segments, sampleCount: number, runs = 1) {
    const { segmentLength, overlap, window, sigma, sampleRate } = segments;
    const size = nextPowerOfTwo(segmentLength);
    this.binCount = size / 2 + 1;
    this.binWidth = sampleRate / size;
    this.#step = segmentLength - Math.floor(segmentLength * overlap);
    this.segmentCount = Math.floor((sampleCount - segmentLength) / this.#step) + 1;
    if (runs * this.segmentCount * size > MAX_POINTS) {
      throw new GraticuleError(
        'limit-exceeded',
        `${where}: an overlap of ${overlap} makes ${runs * this.segmentCount} transforms of ` +
          `${size} points, but there can be at most ${MAX_POINTS} points in all. Lower the overlap.`,
      );
    }
    this.#segments = segments;
    this.#fft = new RealFft(size);
    this.#weights = makeWindow(window, segmentLength, sigma);
    this.#weightSum = this.#weights.reduce((sum, weight) => sum + weight, 0);
    this.#weightSquares = this.#weights.reduce((sum, weight) => sum + weight * weight, 0);
  }

  frequencies(): Float64Array {
    return new Float64Array(this.binCount).map((_, k) => k * this.binWidth);
  }

  /** One segment's bins, each as its real and its imaginary part. The next call overwrites them. */
  transform(samples: Float64Array, segment: number): Float64Array {
    const weights = this.#weights;
    const { input, output } = this.#fft;
    const start = segment * this.#step;
    const mean = this.#segments.removeMean ? meanOf(samples, start, weights.length) : 0;
    for (let i = 0; i < weights.length; i++) input[i] = (samples[start + i] - mean) * weights[i];
    this.#fft.transform();
    return output;
  }

  /** Turns sums over the segments into a one-sided mean, over fs·Σw² for a density or else (Σw)². */
  normalize(sums: Float64Array, output: SpectrumOutput): Float64Array {
    const isDensity = output === 'psd' || output === 'asd';
    const isRoot = output === 'asd' || output === 'amplitude';
    const gain = isDensity ? this.#segments.sampleRate * this.#weightSquares : this.#weightSum ** 2;
    const divisor = this.segmentCount * gain;
    for (let k = 0; k < sums.length; k++) {
      // Every bin but 0 and Nyquist also stands for its negative frequency.
      const sides = k === 0 || k === sums.length - 1 ? 1 : 2;
      const value = (sides * sums[k]) / divisor;
      sums[k] = isRoot ? Math.sqrt(value) : value;
    }
    return sums;
  }

  spectrum(samples: Float64Array, output: SpectrumOutput): Float64Array {
    const power = new Float64Array(this.binCount);
    for (let segment = 0; segment < this.segmentCount; segment++) {
      addPower(power, this.transform(samples, segment));
    }
    return this.normalize(power, output);
  }
}
