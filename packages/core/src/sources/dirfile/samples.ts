import type { Constant } from './tokens';

/** A span of a field's samples. What does not exist is NaN. */
export interface Samples {
  real: Float64Array;
  imaginary?: Float64Array;
  /** What a 64-bit integer has beyond its nearest double, which its bits need. */
  remainder?: Float64Array;
}

/** A vector field, as another is made from it. */
export interface Signal {
  samplesPerFrame: number;
  isComplex: boolean;
  /** Reads any span, also beyond either end. */
  read(start: number, end: number, signal: AbortSignal | undefined): Promise<Samples>;
}

/** Does the same to each of the arrays. */
export function mapParts(
  { real, imaginary, remainder }: Samples,
  change: (part: Float64Array) => Float64Array,
): Samples {
  return {
    real: change(real),
    imaginary: imaginary && change(imaginary),
    remainder: remainder && change(remainder),
  };
}

export function repeated({ real, imaginary }: Constant, length: number): Samples {
  const filled = (value: number): Float64Array => new Float64Array(length).fill(value);
  return { real: filled(real), imaginary: imaginary === 0 ? undefined : filled(imaginary) };
}

type ComplexOperation = (a: number, b: number, c: number, d: number) => [number, number];

/** (a + ib) ∘ (c + id), sample by sample. */
function combineComplex(left: Samples, right: Samples, operate: ComplexOperation): Samples {
  const real = new Float64Array(left.real.length);
  const imaginary = new Float64Array(left.real.length);
  for (let i = 0; i < real.length; i++) {
    const [b, d] = [left.imaginary?.[i] ?? 0, right.imaginary?.[i] ?? 0];
    [real[i], imaginary[i]] = operate(left.real[i], b, right.real[i], d);
  }
  return { real, imaginary };
}

export function add(left: Samples, right: Samples): Samples {
  if (left.imaginary ?? right.imaginary)
    return combineComplex(left, right, (a, b, c, d) => [a + c, b + d]);
  const real = left.real.slice();
  for (let i = 0; i < real.length; i++) real[i] += right.real[i];
  return { real };
}

export function multiply(left: Samples, right: Samples): Samples {
  if (left.imaginary ?? right.imaginary) {
    return combineComplex(left, right, (a, b, c, d) => [a * c - b * d, a * d + b * c]);
  }
  const real = left.real.slice();
  for (let i = 0; i < real.length; i++) real[i] *= right.real[i];
  return { real };
}

export function divide(left: Samples, right: Samples): Samples {
  if (left.imaginary ?? right.imaginary) {
    return combineComplex(left, right, (a, b, c, d) => {
      const norm = c * c + d * d;
      return [(a * c + b * d) / norm, (b * c - a * d) / norm];
    });
  }
  const real = left.real.slice();
  for (let i = 0; i < real.length; i++) real[i] /= right.real[i];
  return { real };
}

/** A finite sample as an exact integer. */
export function integerAt({ real, remainder }: Samples, index: number): bigint {
  return BigInt(Math.trunc(real[index])) + BigInt(remainder?.[index] ?? 0);
}

/** The suffixes that take a real number from a complex one: `z.r`, `z.i`, `z.m` and `z.a`. */
export const REPRESENTATIONS = new Map<string, (real: number, imaginary: number) => number>([
  ['r', (real) => real],
  ['i', (real, imaginary) => (Number.isNaN(real) ? NaN : imaginary)],
  ['m', (real, imaginary) => Math.hypot(real, imaginary)],
  ['a', (real, imaginary) => Math.atan2(imaginary, real)],
]);

export function represent(input: Signal, suffix: string): Signal {
  const take = REPRESENTATIONS.get(suffix);
  if (!take) return input;
  return {
    samplesPerFrame: input.samplesPerFrame,
    isComplex: false,
    async read(start, end, signal) {
      const { real, imaginary } = await input.read(start, end, signal);
      return { real: real.map((value, i) => take(value, imaginary?.[i] ?? 0)) };
    },
  };
}

const MOST_SAMPLES_AT_ONCE = 1 << 20;

/** Reads `input` at another rate: for each sample, the last of its own that is not later. */
export async function readAtRate(
  input: Signal,
  rate: number,
  start: number,
  end: number,
  signal: AbortSignal | undefined,
): Promise<Samples> {
  const own = input.samplesPerFrame;
  if (own === rate) return input.read(start, end, signal);
  const sampleFor = (n: number): number => Math.floor((n * own) / rate);
  const step = Math.ceil((MOST_SAMPLES_AT_ONCE * rate) / own);
  const result: Samples = { real: new Float64Array(end - start) };

  for (let from = start; from < end; from += step) {
    const to = Math.min(end, from + step);
    const first = sampleFor(from);
    const samples = await input.read(first, sampleFor(to - 1) + 1, signal);
    for (const part of ['real', 'imaginary', 'remainder'] as const) {
      const values = samples[part];
      if (!values) continue;
      const target = (result[part] ??= new Float64Array(end - start));
      for (let n = from; n < to; n++) target[n - start] = values[sampleFor(n) - first];
    }
  }
  return result;
}
