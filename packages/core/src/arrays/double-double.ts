/** A number carried as the unevaluated sum of two doubles, which gives it about 32 digits. */
export type DoubleDouble = readonly [high: number, low: number];

// 2²⁷ + 1: Dekker's constant, which splits a double into two halves whose products are exact.
const SPLITTER = 134217729;

/** a·b − `product`, exactly, where `product` is the rounded a·b. */
export function productError(a: number, b: number, product: number): number {
  const aScaled = SPLITTER * a;
  const aHigh = aScaled - (aScaled - a);
  const aLow = a - aHigh;
  const bScaled = SPLITTER * b;
  const bHigh = bScaled - (bScaled - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** a + b − `sum`, exactly, where `sum` is the rounded a + b. */
export function sumError(a: number, b: number, sum: number): number {
  const bRounded = sum - a;
  return a - (sum - bRounded) + (b - bRounded);
}

export function exactSum(a: number, b: number): DoubleDouble {
  const sum = a + b;
  return [sum, sumError(a, b, sum)];
}

export function add(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const [high, error] = exactSum(a[0], b[0]);
  return exactSum(high, error + a[1] + b[1]);
}

export function subtract(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return add(a, [-b[0], -b[1]]);
}

export function multiply(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const product = a[0] * b[0];
  return exactSum(product, productError(a[0], b[0], product) + a[0] * b[1] + a[1] * b[0]);
}

export function divide(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const estimate = a[0] / b[0];
  const remainder = subtract(a, multiply(b, [estimate, 0]));
  return exactSum(estimate, remainder[0] / b[0]);
}

export function dot(a: readonly DoubleDouble[], b: readonly DoubleDouble[]): DoubleDouble {
  let sum: DoubleDouble = [0, 0];
  for (let i = 0; i < a.length; i++) sum = add(sum, multiply(a[i], b[i]));
  return sum;
}
