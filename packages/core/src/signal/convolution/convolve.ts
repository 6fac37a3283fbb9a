import type { Values } from '../../arrays/column';
import { checkChoice, checkFinite, checkOptionNames, invalidOption } from '../../errors/check';
import { countOf } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { RealFft, transformSize } from '../real-fft';
import { bridgedSamples, notEnoughData } from '../samples';
import { fullConvolution } from './full-convolution';

export const CONVOLUTION_MODES = ['same', 'full'] as const;

/** The options of `convolve`. */
export interface ConvolveOptions {
  /** `same` is the middle of `full`, as long as the values; `full` has all n + m − 1. Default `same`. */
  mode?: (typeof CONVOLUTION_MODES)[number];
}

/** The options of `deconvolve`. Its `mode` is that of the convolution which it undoes. */
export interface DeconvolveOptions extends ConvolveOptions {
  /** Damps the frequencies at which the kernel's power is under this share of its peak. Default 0. */
  regularization?: number;
}

/** Below this share of its peak, a kernel's power is only rounding. */
const LEAST_POWER = 1e-30;

/** `lead` is how many samples the mode drops from the start of the full convolution. */
function readKernel(
  where: string,
  kernel: Values,
  mode: string,
): { taps: Float64Array; lead: number } {
  checkChoice(where, 'mode', mode, CONVOLUTION_MODES);
  const taps = bridgedSamples(where, 'kernel', kernel);
  if (taps.length === 0 || Number.isNaN(taps[0])) {
    throw new GraticuleError(
      'not-enough-data',
      `${where}: the kernel has no values; it needs one.`,
    );
  }
  return { taps, lead: mode === 'same' ? Math.floor((taps.length - 1) / 2) : 0 };
}

/** Σ values[i]·kernel[k − i], with zeros past the ends, as `scipy.signal.convolve`. Holes are bridged. */
export function convolve(
  values: Values,
  kernel: Values,
  options: ConvolveOptions = {},
): Float64Array {
  checkOptionNames('convolve', options, ['mode']);
  const { mode = 'same' } = options;
  const { taps, lead } = readKernel('convolve', kernel, mode);
  const samples = bridgedSamples('convolve', 'values', values);
  const full = fullConvolution('convolve', samples, taps);
  return mode === 'full' ? full : full.slice(lead, lead + samples.length);
}

/** Divides by the kernel's odd bins, and clears the even ones. */
function divideOddBins(bins: Float64Array, kernel: Float64Array, regularization: number): void {
  const powerAt = (k: number): number => kernel[k] ** 2 + kernel[k + 1] ** 2;
  let peak = 0;
  for (let k = 0; k < kernel.length; k += 2) peak = Math.max(peak, powerAt(k));
  if (peak === 0) {
    throw new GraticuleError(
      'invalid-data',
      'deconvolve: the kernel is all 0, so it has no inverse.',
    );
  }
  const damping = peak * Math.max(regularization, LEAST_POWER);
  for (let k = 0; k < bins.length; k += 2) {
    const scale = k % 4 === 0 ? 0 : 2 / (powerAt(k) + damping);
    const real = scale * (bins[k] * kernel[k] + bins[k + 1] * kernel[k + 1]);
    bins[k + 1] = scale * (bins[k + 1] * kernel[k] - bins[k] * kernel[k + 1]);
    bins[k] = real;
  }
}

/**
 * Undoes `convolve`, by dividing the transforms. With the mode `same` that is exact only for a signal
 * that is 0 near its ends, since the rest was cut off. Noisy data needs some `regularization`.
 */
export function deconvolve(
  values: Values,
  kernel: Values,
  options: DeconvolveOptions = {},
): Float64Array {
  checkOptionNames('deconvolve', options, ['mode', 'regularization']);
  const { mode = 'same', regularization = 0 } = options;
  checkFinite('deconvolve', 'regularization', regularization);
  if (regularization < 0) {
    throw invalidOption('deconvolve', 'regularization', regularization, 'at least 0');
  }
  const { taps, lead } = readKernel('deconvolve', kernel, mode);
  const samples = bridgedSamples('deconvolve', 'values', values);
  const length = mode === 'full' ? samples.length - taps.length + 1 : samples.length;
  if (mode === 'full' && length < 1) {
    const needed = `at least the kernel's ${taps.length}`;
    throw notEnoughData('deconvolve', countOf(samples.length, 'value'), needed);
  }

  // The odd bins of a transform of twice the size hold all the data too, and they miss the
  // frequencies at which kernels such as [1, 1] and [1, −1] have no response at all.
  const fft = new RealFft(transformSize('deconvolve', 2 * (length + taps.length)));
  const response = fft.transformPadded(taps).slice();
  fft.input.fill(0).set(samples, lead);
  fft.transform();
  divideOddBins(fft.output, response, regularization);
  fft.invert();
  return fft.input.slice(0, length);
}
