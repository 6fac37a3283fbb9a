import { sumError } from '../arrays/double-double';

/** Rows are summed plainly within a block and exactly between blocks: as accurate as pairwise sums. */
const BLOCK = 128;

/** A sum that carries its own rounding error. */
export class Total {
  #high = 0;
  #low = 0;

  add(term: number): void {
    const sum = this.#high + term;
    this.#low += sumError(this.#high, term, sum);
    this.#high = sum;
  }

  get value(): number {
    return Number.isFinite(this.#high) ? this.#high + this.#low : this.#high;
  }
}

/** The count of the finite values, and Σ(x − origin) and Σ(x − origin)² over them. */
export function sumsAbout(
  values: Float64Array,
  origin: number,
): { count: number; first: number; second: number } {
  const first = new Total();
  const second = new Total();
  let count = 0;
  for (let start = 0; start < values.length; start += BLOCK) {
    const end = Math.min(values.length, start + BLOCK);
    let sum = 0;
    let sumOfSquares = 0;
    for (let i = start; i < end; i++) {
      if (!Number.isFinite(values[i])) continue;
      const deviation = values[i] - origin;
      sum += deviation;
      sumOfSquares += deviation * deviation;
      count++;
    }
    first.add(sum);
    second.add(sumOfSquares);
  }
  return { count, first: first.value, second: second.value };
}

/** The mean of the finite values. Summing about one of them keeps the digits of data on an offset. */
export function meanOf(values: Float64Array): number {
  const origin = roughCentre(values);
  const { count, first } = sumsAbout(values, origin);
  if (Number.isFinite(first)) return origin + first / count;
  // Near 1e308 the sum overflows, though the mean does not.
  return values.reduce((sum, value) => (Number.isFinite(value) ? sum + value / count : sum), 0);
}

/** The middle one of three finite values from across the data, so that no lone spike is chosen. */
function roughCentre(values: Float64Array): number {
  const picks = [0, 1, 2].map(
    (third) => values.subarray(Math.floor((third * values.length) / 3)).find(Number.isFinite) ?? 0,
  );
  return picks.sort((a, b) => a - b)[1];
}

/** The mean of (x − origin − shift)^order over the finite values. */
export function meanPower(values: Float64Array, origin: number, order: number, shift = 0): number {
  const total = new Total();
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    const deviation = values[i] - origin - shift;
    let term = 1;
    for (let factor = 0; factor < order; factor++) term *= deviation;
    total.add(term);
    count++;
  }
  return total.value / count;
}
