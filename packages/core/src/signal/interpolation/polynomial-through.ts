import { GraticuleError } from '../../errors/graticule-error';
import type { Points } from '../samples';

const MAX_POINTS = 500;

/** The one polynomial through all the points, in barycentric form. */
export function polynomialThrough({ x, y }: Points): (at: number) => number {
  if (x.length > MAX_POINTS) {
    throw new GraticuleError(
      'limit-exceeded',
      `interpolate: one polynomial goes through at most ${MAX_POINTS} points, and there are ` +
        `${x.length}. Use the method "cubic".`,
    );
  }
  // In units of a quarter of the span, the products stay within a double's range.
  const scale = 4 / (x[x.length - 1] - x[0]);
  const weights = x.map((own) =>
    x.reduce((weight, other) => (other === own ? weight : weight / (scale * (own - other))), 1),
  );

  return (at) => {
    let numerator = 0;
    let denominator = 0;
    for (let j = 0; j < x.length; j++) {
      if (at === x[j]) return y[j];
      const term = weights[j] / (at - x[j]);
      numerator += term * y[j];
      denominator += term;
    }
    return numerator / denominator;
  };
}
