import { checkType } from '../errors/check';
import { type Compiled, evaluateColumns } from './columns/evaluate-columns';
import { differentiate } from './derivative';
import { Environment, type Names, namesIn, type Variables } from './environment';
import { freeNames } from './free-names';
import { type Evaluator, programEvaluator } from './interpret';
import { CONSTANTS } from './library/constants';
import type { Host } from './library/definition';
import type { OwnFunctions } from './library/functions';
import { checkVariables, type FormulaOptions, readOptions } from './options';
import { parse } from './syntax/parse';
import { print } from './syntax/print';
import type { FormulaValue, Program } from './syntax/tree';

/** What a formula is bound to. A scope adds the map in which it keeps its variables. */
export interface Context {
  own: OwnFunctions;
  host: Host;
  kept?: Map<string, unknown>;
}

/** A parsed formula, to be evaluated any number of times. Make one with `compile`. */
export class Formula {
  readonly text: string;
  /** The variables, columns and scalars that it needs, in order of first appearance. */
  readonly names: readonly string[];
  /** The built-in constants that it uses, each of which a variable of the same name would replace. */
  readonly constants: readonly string[];

  readonly #compiled: Compiled;
  readonly #context: Context;
  readonly #evaluate: Evaluator;

  /** @internal */
  constructor(text: string, program: Program, context: Context) {
    const { own } = context;
    const free = freeNames(program, own);
    const needed = free.filter(({ form }) => form !== 'defaulted');
    const constants = new Set(
      needed.filter(({ name, form }) => form === 'variable' && CONSTANTS.has(name)),
    );
    this.text = text;
    this.names = [...new Set(needed.filter((use) => !constants.has(use)).map(({ name }) => name))];
    this.constants = [...new Set(Array.from(constants, ({ name }) => name))];
    this.#compiled = { program, free, own };
    this.#context = context;
    this.#evaluate = programEvaluator(program, own);
  }

  /** The value of the last statement. `variables` is left as it is. */
  evaluate(variables: Variables = {}): FormulaValue {
    const { host, kept } = this.#context;
    const environment = new Environment(this.#namesWith(variables), host);
    const value = this.#evaluate(environment);
    if (kept) environment.assigned.forEach((assigned, name) => kept.set(name, assigned));
    return value;
  }

  /**
   * The value in each row, where the variables that are arrays have equal lengths. Booleans become
   * 0 and 1. Getters are read once, and an assignment lasts for its row.
   */
  evaluateColumns(variables: Variables): Float64Array {
    return evaluateColumns(this.#compiled, this.#namesWith(variables), this.#context.host);
  }

  /** The exact derivative by one name, as another formula. */
  derivative(name: string): Formula {
    checkType('derivative', 'name', name, 'string');
    const { own, host, kept } = this.#context;
    const program = differentiate(this.#compiled.program, name, own);
    return new Formula(print(program), program, { own, host, kept });
  }

  #namesWith(variables: Variables): Names {
    checkVariables(variables);
    const given = namesIn(variables);
    const { kept } = this.#context;
    if (!kept) return given;
    return {
      get: (name) => (given.get(name) === undefined ? kept.get(name) : given.get(name)),
      keys: () => [...given.keys(), ...kept.keys()],
    };
  }
}

/** Parses a formula. An error has the `position` of what is wrong. */
export function compile(text: string, options: FormulaOptions = {}): Formula {
  return new Formula(text, parse(text), readOptions(options));
}

/** Parses and evaluates a formula. A variable that is a function can be called, or named as a getter. */
export function evaluate(
  text: string,
  variables: Variables = {},
  options: FormulaOptions = {},
): FormulaValue {
  return new Formula(text, parse(text), readOptions(options, variables)).evaluate(variables);
}
