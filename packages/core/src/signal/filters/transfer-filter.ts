import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import { checkFinite, checkInteger, checkOptionNames, checkPositive } from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import { bridgedSamples } from '../samples';

/** H(s), as two polynomials in s = 2πi·f. */
export interface TransferFilterOptions {
  /** The coefficients of s⁰, s¹, …, in rising order. */
  numerator: Values;
  /** Likewise: a low-pass with the time constant τ is `[1]` over `[1, τ]`. */
  denominator: Values;
  /** Samples per unit of time. Default 1. */
  sampleRate?: number;
}

const WHERE = 'transferFilter';
const MAX_COEFFICIENTS = 64;

/** Without the zeros at the high end. */
function readCoefficients(name: string, values: Values): Float64Array {
  const coefficients = samplesOf(WHERE, name, values);
  checkInteger(WHERE, `the length of ${name}`, coefficients.length, 1, MAX_COEFFICIENTS);
  for (const [power, value] of coefficients.entries())
    checkFinite(WHERE, `${name}[${power}]`, value);
  return coefficients.subarray(0, coefficients.findLastIndex((value) => value !== 0) + 1);
}

/**
 * The response of H(s) to the values, from rest, by the bilinear transform: as `scipy.signal.bilinear`
 * and `lfilter`. It runs as a chain of trapezoidal integrators, which is the same filter but stays
 * stable at high orders and low cutoffs. Holes are bridged linearly.
 */
export function transferFilter(values: Values, options: TransferFilterOptions): Float64Array {
  checkOptionNames(WHERE, options, ['numerator', 'denominator', 'sampleRate']);
  const { sampleRate = 1 } = options;
  checkPositive(WHERE, 'sampleRate', sampleRate);
  const numerator = readCoefficients('numerator', options.numerator);
  const denominator = readCoefficients('denominator', options.denominator);
  const order = Math.max(numerator.length, denominator.length) - 1;
  const [b, a, states] = [0, 1, 2].map(() => new Float64Array(order + 1));
  b.set(numerator);
  a.set(denominator);

  const halfStep = 0.5 / sampleRate;
  const lead = a.reduce((sum, coefficient) => sum * halfStep + coefficient, 0);
  if (lead === 0) {
    throw new GraticuleError(
      'invalid-option',
      `${WHERE}: the denominator is 0 at s = 2·sampleRate, so there is no such filter. Check its coefficients.`,
    );
  }

  // With w⁽ᵏ⁾ the derivatives of one inner signal, the input is Σ aₖw⁽ᵏ⁾ and the output Σ bₖw⁽ᵏ⁾.
  return bridgedSamples(WHERE, 'values', values).map((input) => {
    let carried = 0;
    let feedback = 0;
    for (let k = order - 1; k >= 0; k--) {
      carried = halfStep * carried + states[k];
      feedback += a[k] * carried;
    }
    let derivative = (input - feedback) / lead;
    let output = b[order] * derivative;
    for (let k = order - 1; k >= 0; k--) {
      const rise = halfStep * derivative;
      derivative = states[k] + rise;
      states[k] = derivative + rise;
      output += b[k] * derivative;
    }
    return output;
  });
}
