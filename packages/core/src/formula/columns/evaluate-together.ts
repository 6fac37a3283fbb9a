import { Environment, namesIn } from '../environment';
import { readOptions } from '../options';
import type { Program } from '../syntax/tree';
import { evaluateBlocks } from './plan';

/**
 * Several formulas over `length` rows, with what they have in common computed once, as a model's
 * derivatives need. It is `undefined` where that cannot be done, and each must then go by itself.
 */
export function evaluateTogether(
  programs: readonly Program[],
  variables: Readonly<Record<string, Float64Array | number>>,
  length: number,
): Float64Array[] | undefined {
  const { own, host } = readOptions({});
  return evaluateBlocks(programs, () => new Environment(namesIn(variables), host), own, length);
}
