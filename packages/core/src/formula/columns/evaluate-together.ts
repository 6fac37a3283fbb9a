import { Environment, namesIn } from '../environment';
import { readOptions } from '../options';
import type { Program } from '../syntax/tree';
import { evaluateBlocks } from './plan';

/**
 * Fills `outputs` with several formulas, computing once what they have in common, as a model's
 * derivatives need. It says whether it could; if not, each must go by itself.
 */
export function evaluateTogether(
  programs: readonly Program[],
  variables: Readonly<Record<string, Float64Array | number>>,
  outputs: readonly Float64Array[],
): boolean {
  const { own, host } = readOptions({});
  return evaluateBlocks(programs, () => new Environment(namesIn(variables), host), own, outputs);
}
