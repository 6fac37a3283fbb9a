import {
  type DoubleDouble,
  multiply,
  productError,
  subtract,
  sumError,
} from '../arrays/double-double';
import type { Basis, Domain } from './model';

/** Entry [i][k] is the coefficient of xⁱ in uᵏ, where u = (x − centre)·scale. */
function expandPowers(size: number, centre: number, scale: number): DoubleDouble[][] {
  const zero: DoubleDouble = [0, 0];
  const table = Array.from({ length: size }, () => Array<DoubleDouble>(size).fill(zero));
  table[0][0] = [1, 0];
  for (let k = 1; k < size; k++) {
    for (let i = 0; i <= k; i++) {
      const raised = i > 0 ? multiply(table[i - 1][k - 1], [scale, 0]) : zero;
      table[i][k] = subtract(raised, multiply(table[i][k - 1], [centre * scale, 0]));
    }
  }
  return table;
}

/** Powers of x centred on the data, which stay distinct even when x is a timestamp. */
export function centredPowers(size: number, [min, max]: Domain): Basis {
  const centre = min / 2 + max / 2;
  const halfWidth = max / 2 - min / 2;
  // A power of two, so that scaling rounds nothing.
  const scale = halfWidth > 1e-300 ? 2 ** -Math.ceil(Math.log2(halfWidth)) : 1;

  function evaluate(x: number, high: Float64Array, low: Float64Array): void {
    const shifted = x - centre;
    const u = shifted * scale;
    const uLow = sumError(x, -centre, shifted) * scale;
    high[0] = 1;
    low[0] = 0;
    for (let k = 1; k < size; k++) {
      const power = high[k - 1] * u;
      high[k] = power;
      low[k] = productError(high[k - 1], u, power) + high[k - 1] * uLow + low[k - 1] * u;
    }
  }
  return { evaluate, toParameters: expandPowers(size, centre, scale) };
}
