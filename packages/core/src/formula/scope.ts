import { checkType } from '../errors/check';
import type { Variable, Variables } from './environment';
import { Formula } from './formula';
import type { Host } from './library/definition';
import type { FormulaFunction } from './library/functions';
import { type FormulaOptions, readOptions } from './options';
import { parse } from './syntax/parse';
import type { FormulaValue } from './syntax/tree';

/** Variables that last from one formula to the next, as in a calculator. Make one with `createScope`. */
export class Scope {
  readonly #variables = new Map<string, Variable>();
  readonly #functions: ReadonlyMap<string, FormulaFunction>;
  readonly #host: Host;

  /** @internal */
  constructor(variables: Variables, options: FormulaOptions) {
    const { own, host } = readOptions(options);
    this.#functions = own;
    this.#host = host;
    for (const [name, value] of Object.entries(variables)) {
      if (value !== undefined) this.set(name, value);
    }
  }

  /** A formula that reads this scope's variables, and keeps here what `evaluate` assigns. */
  compile(text: string): Formula {
    const own = new Map(this.#functions);
    for (const [name, value] of this.#variables) {
      if (typeof value === 'function') own.set(name.toLowerCase(), value);
    }
    return new Formula(text, parse(text), { own, host: this.#host, kept: this.#variables });
  }

  /** A formula that fails assigns nothing. */
  evaluate(text: string): FormulaValue {
    return this.compile(text).evaluate();
  }

  get(name: string): Variable | undefined {
    return this.#variables.get(name);
  }

  /** A function can be called, or named as a getter. */
  set(name: string, value: Variable): void {
    checkType('scope', 'name', name, 'string');
    this.#variables.set(name, value);
  }

  delete(name: string): boolean {
    return this.#variables.delete(name);
  }

  /** Every variable with its value, in the order of their making. */
  entries(): [name: string, value: Variable][] {
    return [...this.#variables];
  }

  /** Forgets every variable. The functions of the options stay. */
  clear(): void {
    this.#variables.clear();
  }
}

/** A scope in which formulas keep their assignments from one evaluation to the next. */
export function createScope(variables: Variables = {}, options: FormulaOptions = {}): Scope {
  return new Scope(variables, options);
}
