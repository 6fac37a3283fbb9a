import type { Values } from '../../arrays/column';
import { invalidOption } from '../../errors/check';
import { pairedSamples } from '../samples';

export interface StepOptions {
  /** The step of x from one sample to the next. Default 1. */
  dx?: number;
  /** The x of each sample, in place of `dx`. */
  x?: Values;
}

export function checkStep(where: string, dx: number): void {
  if (Number.isFinite(dx) && dx !== 0) return;
  throw invalidOption(where, 'dx', dx, 'a finite number other than 0');
}

/** Gives the step of x from a row to the next. */
export function readSteps(
  where: string,
  values: Float64Array,
  { dx = 1, x }: StepOptions,
): (row: number) => number {
  checkStep(where, dx);
  if (x === undefined) return () => dx;
  const [positions] = pairedSamples(where, { x, values });
  return (row) => positions[row + 1] - positions[row];
}
