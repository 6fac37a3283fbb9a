import { describe } from '../../errors/describe';
import type { GraticuleError } from '../../errors/graticule-error';
import { multiplex } from './multiplex';
import {
  add,
  divide,
  integerAt,
  mapParts,
  multiply,
  readAtRate,
  repeated,
  type Samples,
  type Signal,
} from './samples';
import { type Constant, parseLiteral } from './tokens';

/** A derived field's parameters, by their position, and what they can stand for. */
export interface Parameters {
  tokens: readonly string[];
  vector(position: number): Signal;
  constant(position: number): Constant;
  integer(position: number): number;
  /** The elements of a CARRAY. */
  list(position: number): Constant[];
  table(position: number): (signal?: AbortSignal) => Promise<(x: number) => number>;
  /** The first frame that any of its raw inputs stores. */
  firstFrame(): number;
  wrong(problem: string): GraticuleError;
}

/** A field that is a function of its inputs, sample by sample, at the first one's rate. */
function pointwise(
  inputs: readonly Signal[],
  isComplex: boolean,
  compute: (samples: Samples[], length: number, signal?: AbortSignal) => Samples | Promise<Samples>,
): Signal {
  const { samplesPerFrame } = inputs[0];
  async function read(start: number, end: number, signal?: AbortSignal): Promise<Samples> {
    const samples: Samples[] = [];
    for (const input of inputs)
      samples.push(await readAtRate(input, samplesPerFrame, start, end, signal));
    return compute(samples, end - start, signal);
  }
  return { samplesPerFrame, isComplex, read };
}

function anyComplex(inputs: readonly Signal[], constants: readonly Constant[] = []): boolean {
  return (
    inputs.some(({ isComplex }) => isComplex) || constants.some(({ imaginary }) => imaginary !== 0)
  );
}

/** Σ (aᵢ xᵢ + bᵢ). The number of terms may be left out. */
function linearCombination(given: Parameters): Signal {
  const { tokens } = given;
  const skipped = parseLiteral(tokens[0], false) ? 1 : 0;
  const count = skipped ? given.integer(0) : Math.floor(tokens.length / 3);
  if (count < 1 || count > 3 || tokens.length < skipped + 3 * count) {
    throw given.wrong('LINCOM takes one to three terms, each a field and two numbers');
  }
  const starts = Array.from({ length: count }, (_, term) => skipped + 3 * term);
  const inputs = starts.map((at) => given.vector(at));
  const slopes = starts.map((at) => given.constant(at + 1));
  const offsets = starts.map((at) => given.constant(at + 2));
  return pointwise(inputs, anyComplex(inputs, [...slopes, ...offsets]), (samples, length) =>
    samples
      .map((x, i) => add(multiply(x, repeated(slopes[i], length)), repeated(offsets[i], length)))
      .reduce(add),
  );
}

function polynomial(given: Parameters): Signal {
  const inputs = [given.vector(0)];
  const coefficients = given.tokens.slice(1, 7).map((_, power) => given.constant(power + 1));
  return pointwise(inputs, anyComplex(inputs, coefficients), ([x], length) =>
    coefficients
      .map((coefficient) => repeated(coefficient, length))
      .reduceRight((sum, coefficient) => add(multiply(sum, x), coefficient)),
  );
}

function bits(given: Parameters, isSigned: boolean): Signal {
  const first = given.integer(1);
  const count = given.tokens.length > 2 ? given.integer(2) : 1;
  if (first < 0 || count < 1 || first + count > 64) {
    throw given.wrong(`${count} bits from bit ${first} on do not lie within 64`);
  }
  function extract(samples: Samples, index: number): number {
    const value = samples.real[index];
    if (!Number.isFinite(value)) return NaN;
    if (first + count <= 32 && !samples.remainder) {
      const atTop = value << (32 - first - count);
      return isSigned ? atTop >> (32 - count) : atTop >>> (32 - count);
    }
    const shifted = integerAt(samples, index) >> BigInt(first);
    return Number(isSigned ? BigInt.asIntN(count, shifted) : BigInt.asUintN(count, shifted));
  }
  return pointwise([given.vector(0)], false, ([x]) => ({
    real: x.real.map((_, i) => extract(x, i)),
  }));
}

function windowTest(given: Parameters): (check: Samples, index: number) => boolean {
  const operator = given.tokens[2];
  const { real: threshold, exact } = given.constant(3);
  const ofReals = new Map<string, (value: number) => boolean>([
    ['GE', (value) => value >= threshold],
    ['GT', (value) => value > threshold],
    ['LE', (value) => value <= threshold],
    ['LT', (value) => value < threshold],
  ]).get(operator);
  if (ofReals) return ({ real }, index) => ofReals(real[index]);

  const mask = BigInt.asUintN(64, exact ?? BigInt(given.integer(3)));
  const ofIntegers = new Map<string, (value: bigint) => boolean>([
    ['EQ', (value) => value === mask],
    ['NE', (value) => value !== mask],
    ['SET', (value) => (value & mask) !== 0n],
    ['CLR', (value) => (~value & mask) !== 0n],
  ]).get(operator);
  if (!ofIntegers) throw given.wrong(`WINDOW has no comparison ${describe(operator)}`);
  return (check, index) =>
    Number.isFinite(check.real[index]) && ofIntegers(BigInt.asUintN(64, integerAt(check, index)));
}

function window(given: Parameters): Signal {
  const inputs = [given.vector(0), given.vector(1)];
  const passes = windowTest(given);
  return pointwise(inputs, inputs[0].isComplex, ([x, check]) =>
    mapParts(x, (part) => part.map((value, i) => (passes(check, i) ? value : NaN))),
  );
}

function arithmetic(given: Parameters, operate: typeof multiply): Signal {
  const inputs = [given.vector(0), given.vector(1)];
  return pointwise(inputs, anyComplex(inputs), ([left, right]) => operate(left, right));
}

function reciprocal(given: Parameters): Signal {
  const inputs = [given.vector(0)];
  const dividend = given.constant(1);
  return pointwise(inputs, anyComplex(inputs, [dividend]), ([x], length) =>
    divide(repeated(dividend, length), x),
  );
}

function interpolated(given: Parameters): Signal {
  const load = given.table(1);
  return pointwise([given.vector(0)], false, async ([x], _, signal) => ({
    real: x.real.map(await load(signal)),
  }));
}

function shifted(given: Parameters): Signal {
  const input = given.vector(0);
  const shift = given.integer(1);
  const { samplesPerFrame, isComplex } = input;
  return {
    samplesPerFrame,
    isComplex,
    read: (start, end, signal) => input.read(start + shift, end + shift, signal),
  };
}

/** The element of `list` that each sample of `index` numbers; NaN where there is none. */
export function lookUp(index: Signal, list: readonly Constant[]): Signal {
  const isComplex = anyComplex([], list);
  return pointwise([index], isComplex, ([{ real }]) => {
    const partOf = (part: 'real' | 'imaginary'): Float64Array =>
      real.map((at) => (at > -1 && at < list.length ? list[Math.trunc(at)][part] : NaN));
    return { real: partOf('real'), imaginary: isComplex ? partOf('imaginary') : undefined };
  });
}

/** How each type of derived vector is made. */
export const DERIVED_TYPES = new Map<string, (given: Parameters) => Signal>([
  ['LINCOM', linearCombination],
  ['POLYNOM', polynomial],
  ['LINTERP', interpolated],
  ['BIT', (given) => bits(given, false)],
  ['SBIT', (given) => bits(given, true)],
  ['MULTIPLY', (given) => arithmetic(given, multiply)],
  ['DIVIDE', (given) => arithmetic(given, divide)],
  ['RECIP', reciprocal],
  ['PHASE', shifted],
  ['WINDOW', window],
  [
    'MPLEX',
    (given) =>
      multiplex(given.vector(0), given.vector(1), given.integer(2), () => given.firstFrame()),
  ],
  ['INDIR', (given) => lookUp(given.vector(0), given.list(1))],
]);
