import { GraticuleError } from '../errors/graticule-error';
import { evaluateTogether } from '../formula/columns/evaluate-together';
import { compile, type Formula } from '../formula/formula';
import { freeNames } from '../formula/free-names';
import { parse } from '../formula/syntax/parse';
import { walk } from '../formula/syntax/tree';
import { type Model, rowCountOf } from './model';
import { polynomialBasis } from './polynomial-formula';

const MAX_PARAMETERS = 100;
/** Beyond this many characters of derivatives, finding what they share costs more than it saves. */
const MOST_SHARED_TEXT = 5000;

/** Every name but the predictors, `pi` and `e`; and `e` too if the caller gave it a value. */
export function parametersOf(
  text: string,
  predictors: readonly string[],
  given: readonly string[],
): string[] {
  const names = new Set(freeNames(parse(text), new Map()).map(({ name }) => name));
  const isConstant = (name: string): boolean =>
    name === 'pi' || (name === 'e' && !given.includes('e'));
  return [...names].filter((name) => !predictors.includes(name) && !isConstant(name));
}

/** The parameters that `fit` finds in a formula, in the order of its results. */
export function formulaParameters(
  formula: string,
  predictors: readonly string[] = ['x'],
): string[] {
  return parametersOf(formula, predictors, []);
}

function derivativeOrNone(formula: Formula, name: string): Formula | undefined {
  try {
    return formula.derivative(name);
  } catch (error) {
    if (error instanceof GraticuleError) return undefined;
    throw error;
  }
}

/** The names on which a formula's value depends, through its assignments too. */
function dependenciesOf(text: string): Set<string> {
  const assigned = new Map<string, Set<string>>();
  let last = new Set<string>();
  for (const { target, value } of parse(text)) {
    const names = new Set<string>();
    walk(
      value,
      (node) =>
        node.type === 'name' &&
        (assigned.get(node.name) ?? [node.name]).forEach((name: string) => names.add(name)),
    );
    if (target !== undefined) assigned.set(target, names);
    last = names;
  }
  return last;
}

/** Parameters whose slopes depend on none of them. One that only moves a step has the slope 0, and is not linear. */
function linearAmong(slopes: ReadonlyMap<string, Formula | undefined>): string[] {
  const linear = new Map<string, Set<string>>();
  for (const [name, slope] of slopes) {
    if (!slope || /(^|; )0$/.test(slope.text)) continue;
    const needs = dependenciesOf(slope.text);
    const isEntangled =
      needs.has(name) || [...linear].some(([other, its]) => needs.has(other) || its.has(name));
    if (!isEntangled) linear.set(name, needs);
  }
  return [...linear.keys()];
}

function derivativesFrom(slopes: ReadonlyMap<string, Formula | undefined>): Model['derivatives'] {
  const known = [...slopes].flatMap(([name, slope]) => (slope ? { name, text: slope.text } : []));
  const isShort = known.reduce((sum, { text }) => sum + text.length, 0) <= MOST_SHARED_TEXT;
  const programs = new Map(isShort ? known.map(({ name, text }) => [name, parse(text)]) : []);

  return (x, values, names, spare) => {
    const variables = { ...x, ...values };
    const wanted = names.map((name) => programs.get(name));
    const columns = names.map((_, j) => spare?.[j] ?? new Float64Array(rowCountOf(x)));
    const isDone =
      wanted.every((program) => program !== undefined) &&
      evaluateTogether(wanted, variables, columns);
    return isDone ? columns : names.map((name) => slopes.get(name)?.evaluateColumns(variables));
  };
}

/** A formula as a model, with its exact derivatives. */
export function formulaModel(text: string, parameters: readonly string[]): Model {
  if (parameters.length > MAX_PARAMETERS) {
    throw new GraticuleError(
      'limit-exceeded',
      `fit: the formula has ${parameters.length} parameters, but can have at most ${MAX_PARAMETERS}.`,
    );
  }
  const formula = compile(text);
  const slopes = new Map(parameters.map((name) => [name, derivativeOrNone(formula, name)]));
  return {
    name: 'formula',
    options: { text },
    parameters,
    linear: linearAmong(slopes),
    evaluate: (x, values) => formula.evaluateColumns({ ...x, ...values }),
    derivatives: derivativesFrom(slopes),
    basis: polynomialBasis(parse(text), parameters),
  };
}
