import { countOf } from '../../errors/describe';
import { formulaError, unknownInFormula } from '../formula-error';
import type { FormulaValue, NodeOf } from '../syntax/tree';
import type { GeneralFunction, NumericFunction } from './definition';
import { ELEMENTARY } from './elementary';
import { GENERAL } from './general';
import { SPECIAL } from './special';
import { TRIGONOMETRY } from './trigonometry';

/** A function of the caller's. It gets the operands as they are: numbers, booleans or strings. */
export type FormulaFunction = (...operands: never[]) => FormulaValue | null;

/** By name in lower case. */
export type OwnFunctions = ReadonlyMap<string, FormulaFunction>;

/** `if` and `setdefault` do not evaluate all their operands, so are no ordinary functions. */
export type Callee =
  | { kind: 'if' | 'setdefault' }
  | ({ kind: 'numeric' } & NumericFunction)
  | ({ kind: 'general' } & GeneralFunction)
  | { kind: 'own'; call: FormulaFunction };

const BUILT_IN = new Map<string, Callee>([
  ['if', { kind: 'if' }],
  ['setdefault', { kind: 'setdefault' }],
]);
for (const [name, definition] of Object.entries({ ...ELEMENTARY, ...TRIGONOMETRY, ...SPECIAL })) {
  BUILT_IN.set(name, { kind: 'numeric', ...definition });
}
for (const [name, definition] of Object.entries(GENERAL))
  BUILT_IN.set(name, { kind: 'general', ...definition });

export const FUNCTION_NAMES: readonly string[] = [...BUILT_IN.keys()];

function arityOf(callee: Callee): readonly [least: number, most: number] {
  switch (callee.kind) {
    case 'if':
      return [3, 3];
    case 'setdefault':
      return [2, 2];
    case 'numeric':
      return [callee.slopes.length, callee.slopes.length];
    case 'general':
      return callee.arity;
    case 'own':
      return [0, 1000];
  }
}

/** What a call calls, once its name and its number of operands are found right. */
export function findCallee(
  { name, operands, position }: NodeOf<'call'>,
  own: OwnFunctions,
): Callee {
  const call = own.get(name.toLowerCase());
  const callee: Callee | undefined = call
    ? { kind: 'own', call }
    : BUILT_IN.get(name.toLowerCase());
  if (!callee)
    throw unknownInFormula(position, 'function', name, [...own.keys(), ...FUNCTION_NAMES]);

  const [least, most] = arityOf(callee);
  if (operands.length >= least && operands.length <= most) return callee;
  const wanted = least === most ? countOf(most, 'argument') : `${least} to ${most} arguments`;
  throw formulaError(position, `${name} takes ${wanted}, but has ${operands.length}.`);
}

/** The name that `setdefault(a, 1)` or `setdefault("a", 1)` gives a default. */
export function defaultedName({ operands: [first] }: NodeOf<'call'>): string {
  if (first.type === 'name' && !first.isReference) return first.name;
  if (first.type === 'literal' && typeof first.value === 'string') return first.value;
  throw formulaError(first.position, 'setdefault begins with a name, as in setdefault(gain, 1).');
}
