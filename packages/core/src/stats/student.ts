import erfc from '@stdlib/math-base-special-erfc';

/** From here on, the expansion about the normal quantile is good to ten digits. */
const LEAST_DOF_EXPANDED = 2000;

/** Where a rising function reaches `target`, between 0 and `limit`. */
function bisect(rising: (x: number) => number, target: number, limit: number): number {
  let [low, high] = [0, limit];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** P(|t| < √ν·tan θ), which for a whole ν is a finite series in cos θ. */
function probabilityWithin(angle: number, dof: number): number {
  const cosine = Math.cos(angle);
  const isOdd = dof % 2 === 1;
  let term = isOdd ? cosine : 1;
  let series = 0;
  for (let power = isOdd ? 1 : 0; power <= dof - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

/** The t within ± which Student's distribution holds `level`. With an infinite ν it is the normal one. */
export function twoSidedQuantile(level: number, dof: number): number {
  if (dof < 1) return NaN;
  if (dof < LEAST_DOF_EXPANDED) {
    return (
      Math.sqrt(dof) *
      Math.tan(bisect((angle) => probabilityWithin(angle, dof), level, Math.PI / 2))
    );
  }
  const z = bisect((x) => -erfc(x / Math.SQRT2), level - 1, 10);
  const first = (z ** 3 + z) / 4;
  const second = (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96;
  const third = (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384;
  return z + (first + (second + third / dof) / dof) / dof;
}
