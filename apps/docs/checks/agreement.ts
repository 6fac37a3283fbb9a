/** About all that a double holds, and all that NIST certifies of any value. */
const MOST_DIGITS = 15;

type Numbers = ArrayLike<number>;
/** In a fixture, `null` is NaN. */
type Expected = readonly (number | null)[];

function digitsOf(error: number): number {
  return Math.min(MOST_DIGITS, -Math.log10(error));
}

/** The fewest correct digits of any value. Where 0 is expected, the error is the absolute one. */
export function digitsOfEach(found: Numbers, expected: readonly number[]): number {
  const errors = expected.map((value, i) => Math.abs(found[i] - value) / (Math.abs(value) || 1));
  return digitsOf(Math.max(...errors));
}

/** The digits of the largest expected value that the worst error leaves correct. */
export function digitsOfPeak(found: Numbers, expected: Expected): number {
  const peak = Math.max(...expected.map((value) => Math.abs(value ?? 0)));
  const errors = expected.map((value, i) => {
    if (value === null) return Number.isNaN(found[i]) ? 0 : Infinity;
    return Math.abs(found[i] - value);
  });
  return digitsOf(Math.max(...errors) / (peak || 1));
}
