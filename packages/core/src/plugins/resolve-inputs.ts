import { Column } from '../arrays/column';
import { Matrix } from '../arrays/matrix';
import { Observable } from '../arrays/observable';
import { Scalar, StringValue } from '../arrays/scalar';
import { GraticuleError } from '../errors/graticule-error';
import type { Need } from './declaration';
import type { Plugin } from './define-plugin';

export const OBJECT_CLASSES = {
  column: Column,
  matrix: Matrix,
  scalar: Scalar,
  string: StringValue,
};

/** The kinds of data that a store holds. */
export type ObjectKind = keyof typeof OBJECT_CLASSES;

export type ObjectOfKind<Kind extends ObjectKind> = InstanceType<(typeof OBJECT_CLASSES)[Kind]>;

/** Finds a named object, of one kind if that is given, or throws. */
export type LookUp = (name: string, kind?: ObjectKind) => Observable;

/** The kinds of input for which a string is an object's name. */
export const NAMED_KINDS = new Map<string, ObjectKind>([
  ['vector', 'column'],
  ['matrix', 'matrix'],
  ['scalar', 'scalar'],
]);

function satisfy({ name, position }: Need, lookUp: LookUp): Observable {
  try {
    return lookUp(name);
  } catch (cause) {
    if (!(cause instanceof GraticuleError) || position === undefined) throw cause;
    throw new GraticuleError(cause.code, `At character ${position + 1}, ${cause.message}`, {
      position,
    });
  }
}

/**
 * Puts objects in place of the names among a plugin's inputs, and adds those that its variables
 * need. `sources` are the inputs that can change.
 */
export function resolveInputs(
  plugin: Plugin,
  given: object,
  lookUp: LookUp,
): { inputs: Record<string, unknown>; sources: Observable[] } {
  const inputs: Record<string, unknown> = { ...given };
  const candidates: unknown[] = [];
  for (const [name, declared] of Object.entries(plugin.inputs)) {
    const value = inputs[name];
    const kind = NAMED_KINDS.get(declared.kind);
    if (kind && typeof value === 'string') inputs[name] = lookUp(value, kind);
    candidates.push(inputs[name]);
    if (declared.kind !== 'variables') continue;

    const variables = new Map<string, unknown>(Object.entries(value ?? {}));
    for (const [key, variable] of variables) {
      const isName = declared.vectorsOnly && typeof variable === 'string';
      if (isName) variables.set(key, lookUp(variable, 'column'));
    }
    for (const need of declared.needs(inputs)) {
      if (!variables.has(need.name)) variables.set(need.name, satisfy(need, lookUp));
    }
    inputs[name] = Object.fromEntries(variables);
    candidates.push(...variables.values());
  }
  return {
    inputs,
    sources: [...new Set(candidates.filter((value) => value instanceof Observable))],
  };
}
