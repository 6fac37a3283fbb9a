import FFT from 'fft.js';
import { GraticuleError } from '../errors/graticule-error';

/** Beyond this, the tables of fft.js are no longer arrays that the engine keeps flat. */
const MAX_SIZE = 2 ** 25;

export function nextPowerOfTwo(n: number): number {
  let power = 1;
  while (power < n) power *= 2;
  return power;
}

/** The size of a transform that holds `length` values, unless that is past the limit. */
export function transformSize(where: string, length: number): number {
  if (length <= MAX_SIZE) return nextPowerOfTwo(Math.max(2, length));
  throw new GraticuleError(
    'limit-exceeded',
    `${where}: this needs a Fourier transform of ${length} points, but one holds at most ` +
      `${MAX_SIZE}. Work on a part of the data, or thin it with binAverage.`,
  );
}

/** The discrete Fourier transform of `size` real values; `size` is a power of two, 2 or more. */
export class RealFft {
  /** Fill this, then call `transform`. */
  readonly input: Float64Array;
  /** Bins 0…size/2, each as its real and its imaginary part. */
  readonly output: Float64Array;
  readonly #half: number;
  readonly #fft: FFT | undefined;
  readonly #cosines: Float64Array;

  constructor(size: number) {
    this.#half = size / 2;
    this.input = new Float64Array(size);
    this.output = new Float64Array(size + 2);
    this.#fft = size > 2 ? new FFT(this.#half) : undefined;
    this.#cosines = new Float64Array(Math.floor(size / 4) + 1);
    for (let k = 0; k < this.#cosines.length; k++) {
      this.#cosines[k] = Math.cos((2 * Math.PI * k) / size);
    }
  }

  /**
   * Reads the input as size/2 complex values and transforms those, giving Z. The transforms of
   * the even and the odd samples are then E = (Z[k] + Z*[size/2 − k])/2 and
   * O = (Z[k] − Z*[size/2 − k])/2i, and X[k] = E + O·exp(−2πik/size).
   */
  transform(): void {
    const { input, output } = this;
    const half = this.#half;
    if (this.#fft) this.#fft.transform(output, input);
    else output.set(input);

    output[2 * half] = output[0] - output[1];
    output[2 * half + 1] = 0;
    output[0] += output[1];
    output[1] = 0;
    this.#recombine();
  }

  /** Transforms `values`, padded with zeros, and returns `output`. */
  transformPadded(values: Float64Array): Float64Array {
    this.input.set(values);
    this.input.fill(0, values.length);
    this.transform();
    return this.output;
  }

  /**
   * Turns `output` back into `input`, and spoils it. Recombining the conjugate of X gives that of
   * Z, and an inverse transform is the conjugate of the conjugate's transform.
   */
  invert(): void {
    const { input, output } = this;
    const half = this.#half;
    const [first, last] = [output[0], output[2 * half]];
    for (let k = 1; k < half; k++) output[2 * k + 1] = -output[2 * k + 1];
    output[0] = (first + last) / 2;
    output[1] = (last - first) / 2;
    this.#recombine();

    if (this.#fft) this.#fft.transform(input, output);
    else input.set(output.subarray(0, 2));
    for (let k = 0; k < half; k++) {
      input[2 * k] /= half;
      input[2 * k + 1] /= -half;
    }
  }

  #recombine(): void {
    const { output } = this;
    const half = this.#half;
    const cosines = this.#cosines;
    const quarter = half >> 1;
    for (let k = 1; k <= quarter; k++) {
      const low = 2 * k;
      const high = 2 * (half - k);
      const evenReal = 0.5 * (output[low] + output[high]);
      const evenImaginary = 0.5 * (output[low + 1] - output[high + 1]);
      const oddReal = 0.5 * (output[low + 1] + output[high + 1]);
      const oddImaginary = 0.5 * (output[high] - output[low]);
      const cosine = cosines[k];
      const sine = cosines[quarter - k];
      const turnedReal = oddReal * cosine + oddImaginary * sine;
      const turnedImaginary = oddImaginary * cosine - oddReal * sine;
      output[low] = evenReal + turnedReal;
      output[low + 1] = evenImaginary + turnedImaginary;
      output[high] = evenReal - turnedReal;
      output[high + 1] = turnedImaginary - evenImaginary;
    }
  }
}
