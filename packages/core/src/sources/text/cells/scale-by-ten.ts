import { divide, type DoubleDouble, multiply, productError } from '../../../arrays/double-double';

/** Within this, no part of a double-double product overflows or becomes denormal. */
const MAX_EXPONENT = 270;
/** A bound, with room to spare, on the relative error of the table and of one product. */
const ERROR_BOUND = 2 ** -90;

function tabulatePowers(): Float64Array {
  const table = new Float64Array(2 * (2 * MAX_EXPONENT + 1));
  let power: DoubleDouble = [1, 0];
  for (let exponent = 0; exponent <= MAX_EXPONENT; exponent++) {
    table.set(power, 2 * (MAX_EXPONENT + exponent));
    table.set(divide([1, 0], power), 2 * (MAX_EXPONENT - exponent));
    power = multiply(power, [10, 0]);
  }
  return table;
}

const POWERS = /* @__PURE__ */ tabulatePowers();

/**
 * (high + low)·10^exponent, correctly rounded; or NaN where 32 digits cannot tell which way it
 * rounds, or the exponent is extreme.
 */
export function scaleByTen(high: number, low: number, exponent: number): number {
  if (exponent < -MAX_EXPONENT || exponent > MAX_EXPONENT) return NaN;
  const at = 2 * (MAX_EXPONENT + exponent);
  const power = POWERS[at];
  const product = high * power;
  const rest = productError(high, power, product) + high * POWERS[at + 1] + low * power;
  const doubt = product * ERROR_BOUND;
  const rounded = product + (rest + doubt);
  return rounded === product + (rest - doubt) ? rounded : NaN;
}
