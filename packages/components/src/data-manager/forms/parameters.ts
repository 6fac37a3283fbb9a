import { formulaParameters, type Model, type Plugin } from '@graticule/core';
import type { Inputs } from './inputs';
import { choiceOf, KitChoice } from './kit-choice';

/** What a form holds about one parameter of a model. */
export interface ParameterRow {
  name: string;
  start?: number;
  isFixed: boolean;
  min?: number;
  max?: number;
}

export const PARAMETER_ROLES = ['initial', 'fixed', 'bounds'] as const;

type Role = (typeof PARAMETER_ROLES)[number];
type ByName<T> = Readonly<Partial<Record<string, T>>>;

/** The name of the plugin's input that has a role, if any has. */
export function inputWithRole(plugin: Plugin, role: Role): string | undefined {
  const declarations = Object.entries(plugin.inputs);
  return declarations.find(([, input]) => input.kind === 'record' && input.role === role)?.[0];
}

/** What the plugin fits: its input of the kind `model`, or itself if it is a kit. */
export function modelOf(plugin: Plugin, inputs: Inputs): unknown {
  if (plugin.kit?.makes === 'model') return new KitChoice(plugin, inputs);
  const key = Object.keys(plugin.inputs).find((name) => plugin.inputs[name].kind === 'model');
  return key === undefined ? undefined : inputs[key];
}

function predictorsOf(plugin: Plugin, inputs: Inputs): string[] {
  const names = Object.entries(plugin.inputs).flatMap(([key, declared]) =>
    declared.kind === 'variables' ? Object.keys(inputs[key] ?? {}) : [],
  );
  return names.length > 0 ? names : ['x'];
}

/** `undefined` while the model is incomplete. */
function parameterNames(plugin: Plugin, inputs: Inputs): readonly string[] | undefined {
  const model = modelOf(plugin, inputs);
  try {
    if (typeof model === 'string') return formulaParameters(model, predictorsOf(plugin, inputs));
    return ((choiceOf(model, [])?.make() ?? model) as Model | undefined)?.parameters;
  } catch {
    return undefined;
  }
}

function finite(bound: number | undefined): number | undefined {
  return bound === Infinity || bound === -Infinity ? undefined : bound;
}

export function readParameters(plugin: Plugin, inputs: Inputs): ParameterRow[] | undefined {
  const [initial, fixed, bounds] = PARAMETER_ROLES.map(
    (role) => inputs[inputWithRole(plugin, role) ?? ''] ?? {},
  );
  const fixedNames = Array.isArray(fixed) ? (fixed as string[]) : Object.keys(fixed);
  const starts = new Map(Object.entries({ ...initial, ...(Array.isArray(fixed) ? {} : fixed) }));
  const names = parameterNames(plugin, inputs);
  // A formula's e is a parameter only once it has a value.
  const hasOwnE = typeof modelOf(plugin, inputs) === 'string' && starts.has('e');
  return (hasOwnE && names ? [...names, 'e'] : names)?.map((name) => {
    const limits = (bounds as ByName<readonly number[]>)[name];
    return {
      name,
      start: starts.get(name) as number | undefined,
      isFixed: fixedNames.includes(name),
      min: finite(limits?.[0]),
      max: finite(limits?.[1]),
    };
  });
}

/** The inputs, with `rows` as all that they say of parameters. */
export function withParameters(
  plugin: Plugin,
  inputs: Inputs,
  rows: readonly ParameterRow[],
): Inputs {
  const started = rows.filter(({ start }) => start !== undefined);
  const bounded = rows.filter(({ min, max }) => (min ?? max) !== undefined);
  const records: Record<Role, object> = {
    initial: Object.fromEntries(started.map(({ name, start }) => [name, start])),
    fixed: rows.filter(({ isFixed }) => isFixed).map(({ name }) => name),
    bounds: Object.fromEntries(
      bounded.map(({ name, min = -Infinity, max = Infinity }) => [name, [min, max]]),
    ),
  };
  const changed = { ...inputs };
  for (const role of PARAMETER_ROLES) {
    const key = inputWithRole(plugin, role);
    if (key) changed[key] = Object.keys(records[role]).length > 0 ? records[role] : undefined;
  }
  return changed;
}
