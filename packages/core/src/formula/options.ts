import { checkChoice, checkOptionNames, checkType, invalidOption } from '../errors/check';
import type { Variables } from './environment';
import type { Host } from './library/definition';
import type { FormulaFunction } from './library/functions';
import { RandomNumbers } from './library/random';

/** The options of `compile`, `evaluate` and `createScope`. */
export interface FormulaOptions {
  /** Functions of your own. Their names ignore case, and take precedence over the built-in ones. */
  functions?: Readonly<Record<string, FormulaFunction>>;
  /** The command line that `cmdparam` and `argv` read. Default: none. */
  args?: readonly string[];
  /** What `tosystempathseparator` writes. Default `/`. */
  pathSeparator?: '/' | '\\';
}

export const FORMULA_OPTIONS = ['functions', 'args', 'pathSeparator'];

export function checkVariables(variables: unknown): void {
  if (typeof variables === 'object' && variables !== null) return;
  throw invalidOption('formula', 'variables', variables, 'an object such as { x: 1 }');
}

/** The functions of the options, and those among the variables. */
export function readOptions(
  options: FormulaOptions,
  variables: Variables = {},
): { own: Map<string, FormulaFunction>; host: Host } {
  checkOptionNames('formula', options, FORMULA_OPTIONS);
  checkVariables(variables);
  const { functions = {}, args = [], pathSeparator = '/' } = options;
  checkChoice('formula', 'pathSeparator', pathSeparator, ['/', '\\']);
  if (!Array.isArray(args)) throw invalidOption('formula', 'args', args, 'a list of strings');

  const own = new Map<string, FormulaFunction>();
  for (const [name, value] of Object.entries(variables)) {
    if (typeof value === 'function') own.set(name.toLowerCase(), value);
  }
  for (const [name, value] of Object.entries(functions)) {
    checkType('formula', `functions.${name}`, value, 'function');
    own.set(name.toLowerCase(), value);
  }
  return { own, host: { args, pathSeparator, random: new RandomNumbers() } };
}
