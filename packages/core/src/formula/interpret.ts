import { Column } from '../arrays/column';
import { type Environment, isArray } from './environment';
import { formulaError, locate } from './formula-error';
import { type Callee, defaultedName, findCallee, type OwnFunctions } from './library/functions';
import { binaryFunction, UNARY_FUNCTIONS } from './operators';
import type { Expression, FormulaValue, NodeOf, Program } from './syntax/tree';
import { fromCaller, isTrue, toNumber } from './values';

/** A formula or a part of one, as closures: nothing is ever turned into JavaScript's source text. */
export type Evaluator = (environment: Environment) => FormulaValue;

/** One value of whatever a name stands for. */
function valueOf(found: unknown, { row }: Environment): FormulaValue {
  if (typeof found === 'number') return found;
  if (row !== undefined && found instanceof Float64Array) return found[row];
  return fromCaller(typeof found === 'function' ? (found as () => unknown)() : found);
}

function sampleEvaluator(node: NodeOf<'sample'>, index: Evaluator): Evaluator {
  return (environment) => {
    const array = environment.requireWhole(node);
    if (!isArray(array))
      throw formulaError(node.position, `${node.name} is no column, so it has no samples.`);
    const samples = array instanceof Column ? array.values : array;
    return fromCaller(samples[Math.trunc(toNumber(index(environment)))] ?? null);
  };
}

function binaryEvaluator(
  { operator }: NodeOf<'binary'>,
  left: Evaluator,
  right: Evaluator,
): Evaluator {
  if (operator === 'and')
    return (environment) => isTrue(left(environment)) && isTrue(right(environment));
  if (operator === 'or')
    return (environment) => isTrue(left(environment)) || isTrue(right(environment));
  const apply = binaryFunction(operator);
  return (environment) => apply(left(environment), right(environment));
}

function defaultEvaluator(name: string, fallback: Evaluator): Evaluator {
  return (environment) => {
    if (environment.find(name) === undefined) environment.assigned.set(name, fallback(environment));
    return valueOf(environment.find(name), environment);
  };
}

function callEvaluator(
  node: NodeOf<'call'>,
  callee: Callee,
  operands: readonly Evaluator[],
): Evaluator {
  const [first, second, third] = operands;
  const evaluateAll = (environment: Environment): FormulaValue[] =>
    operands.map((operand) => operand(environment));
  switch (callee.kind) {
    case 'if':
      return (environment) =>
        isTrue(first(environment)) ? second(environment) : third(environment);
    case 'setdefault':
      return defaultEvaluator(defaultedName(node), second);
    case 'numeric':
      return operands.length === 1
        ? (environment) => callee.of(toNumber(first(environment)))
        : (environment) => callee.of(toNumber(first(environment)), toNumber(second(environment)));
    case 'general':
      return (environment) => callee.call(evaluateAll(environment), environment.host);
    case 'own':
      return (environment) => fromCaller(callee.call(...(evaluateAll(environment) as never[])));
  }
}

function bareEvaluator(node: Expression, own: OwnFunctions): Evaluator {
  const child = (operand: Expression): Evaluator => expressionEvaluator(operand, own);
  switch (node.type) {
    case 'literal':
      return () => node.value;
    case 'name':
      return (environment) => valueOf(environment.require(node), environment);
    case 'sample':
      return sampleEvaluator(node, child(node.index));
    case 'unary': {
      const apply = UNARY_FUNCTIONS[node.operator];
      const operand = child(node.operand);
      return (environment) => apply(operand(environment));
    }
    case 'binary':
      return binaryEvaluator(node, child(node.left), child(node.right));
    case 'call':
      return callEvaluator(node, findCallee(node, own), node.operands.map(child));
  }
}

/** Whatever goes wrong in a node is reported at that node's place in the text. */
export function expressionEvaluator(node: Expression, own: OwnFunctions): Evaluator {
  const evaluate = bareEvaluator(node, own);
  if (node.type === 'literal') return evaluate;
  const subject = 'operator' in node ? `"${node.operator}"` : node.name;
  return (environment) => {
    try {
      return evaluate(environment);
    } catch (cause) {
      throw locate(cause, node.position, subject);
    }
  };
}

export function programEvaluator(program: Program, own: OwnFunctions): Evaluator {
  const statements = program.map(({ target, value }) => ({
    target,
    evaluate: expressionEvaluator(value, own),
  }));
  return (environment) => {
    let result: FormulaValue = NaN;
    for (const { target, evaluate } of statements) {
      result = evaluate(environment);
      if (target !== undefined) environment.assigned.set(target, result);
    }
    return result;
  };
}
