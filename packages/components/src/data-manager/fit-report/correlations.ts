import type { FitResult } from '@graticule/core';

/** Cᵢⱼ / √(Cᵢᵢ Cⱼⱼ) of two parameters; NaN if either has no finite error. */
export function correlationOf(
  { parameters, covariance }: FitResult,
  first: string,
  second: string,
): number {
  const names = Object.keys(parameters);
  const [i, j] = [names.indexOf(first), names.indexOf(second)];
  const at = (row: number, column: number): number => covariance[row * names.length + column];
  const scale = Math.sqrt(at(i, i)) * Math.sqrt(at(j, j));
  return Number.isFinite(scale) ? at(i, j) / scale : NaN;
}

/** A line for each pair of free parameters. */
export function correlationLines(fit: FitResult): string[] {
  const { free } = fit.curve;
  return free.flatMap((first, index) =>
    free
      .slice(index + 1)
      .map(
        (second) => `corr(${first}, ${second}) = ${correlationOf(fit, first, second).toFixed(3)}`,
      ),
  );
}
