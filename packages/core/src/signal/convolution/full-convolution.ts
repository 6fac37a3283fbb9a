import { RealFft, transformSize } from '../real-fft';

/** Up to this many taps, summing is quicker than transforming. */
const MOST_DIRECT_TAPS = 64;

function sumDirectly(long: Float64Array, short: Float64Array): Float64Array {
  const sums = new Float64Array(long.length + short.length - 1);
  for (let row = 0; row < long.length; row++) {
    const value = long[row];
    for (let tap = 0; tap < short.length; tap++) sums[row + tap] += value * short[tap];
  }
  return sums;
}

/** Σ a[i]·b[k − i] for every k at which the two overlap. */
export function fullConvolution(where: string, a: Float64Array, b: Float64Array): Float64Array {
  const [long, short] = a.length >= b.length ? [a, b] : [b, a];
  if (short.length === 0) return new Float64Array(0);
  if (short.length <= MOST_DIRECT_TAPS) return sumDirectly(long, short);

  const length = a.length + b.length - 1;
  const fft = new RealFft(transformSize(where, length));
  const other = fft.transformPadded(a).slice();
  const bins = fft.transformPadded(b);
  for (let k = 0; k < bins.length; k += 2) {
    const real = bins[k] * other[k] - bins[k + 1] * other[k + 1];
    bins[k + 1] = bins[k] * other[k + 1] + bins[k + 1] * other[k];
    bins[k] = real;
  }
  fft.invert();
  return fft.input.slice(0, length);
}
