import { Column, type Values } from '../arrays/column';
import { unknownInFormula } from './formula-error';
import { CONSTANTS } from './library/constants';
import type { Host } from './library/definition';
import type { FormulaFunction } from './library/functions';
import type { FormulaValue, NodeOf } from './syntax/tree';

/** A value, an array of them, or a function: a getter if it is named, and a function if called. */
export type Variable = FormulaValue | null | Values | FormulaFunction;

/** Only a record's own properties count, so `constructor` is as unknown as any other name. */
export type Variables = Readonly<Record<string, Variable | undefined>>;

/** Where a formula finds its names. */
export interface Names {
  get(name: string): unknown;
  keys(): Iterable<string>;
}

export function namesIn(variables: Variables): Names {
  return {
    get: (name) => (Object.hasOwn(variables, name) ? variables[name] : undefined),
    keys: () => Object.keys(variables),
  };
}

/** The key under which an array that is indexed may be given apart from the one that is paired. */
export function wholeArrayKey(name: string): string {
  return `${name}[]`;
}

/** The key under which `[name]` may be given apart from the variable `name`. */
export function referenceKey(name: string): string {
  return `[${name}]`;
}

export function isArray(value: unknown): value is Values {
  return value instanceof Column || Array.isArray(value) || ArrayBuffer.isView(value);
}

/** The state of one evaluation. */
export class Environment {
  readonly host: Host;
  /** What the formula has assigned. A scope hands in its own map, and so keeps the assignments. */
  readonly assigned: Map<string, unknown>;
  /** The row of the arrays that is being evaluated, if any is. */
  row: number | undefined;
  readonly #given: Names;

  constructor(given: Names, host: Host, assigned = new Map<string, unknown>()) {
    this.#given = given;
    this.host = host;
    this.assigned = assigned;
  }

  /** What a name stands for, if it is assigned or given; `null` is a value, which is missing. */
  find(name: string): unknown {
    return this.assigned.has(name) ? this.assigned.get(name) : this.#given.get(name);
  }

  /** What a name stands for, a constant if nothing else. A name in brackets is only what was given. */
  require({ name, isReference, position }: Omit<NodeOf<'name'>, 'type'>): unknown {
    const found = isReference
      ? (this.#given.get(referenceKey(name)) ?? this.#given.get(name))
      : this.find(name);
    const value = found === undefined && !isReference ? CONSTANTS.get(name) : found;
    if (value !== undefined) return value;
    const others = isReference ? [] : [...this.assigned.keys(), ...CONSTANTS.keys()];
    throw unknownInFormula(position, 'variable', name, [...this.#given.keys(), ...others]);
  }

  /** The array behind `[name[i]]`. */
  requireWhole({ name, position }: NodeOf<'sample'>): unknown {
    return (
      this.#given.get(wholeArrayKey(name)) ?? this.require({ name, isReference: true, position })
    );
  }
}
