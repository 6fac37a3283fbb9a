import type { InputDeclaration, Plugin, Store } from '@graticule/core';

/** A plugin's inputs by name, as `store.derive` takes them. */
export type Inputs = Readonly<Record<string, unknown>>;

/** What the control for one input takes. */
export interface InputProps<Kind extends InputDeclaration['kind'] = InputDeclaration['kind']> {
  store: Store;
  label: string;
  declared: Extract<InputDeclaration, { kind: Kind }>;
  value: unknown;
  onChange: (value: unknown) => void;
}

export function isRequired(declared: InputDeclaration): boolean {
  const hasDefault = 'default' in declared && declared.default !== undefined;
  return !declared.optional && !hasDefault;
}

/** The vector that a plugin works on: the signal, and not its time. */
export function mainInputOf({ inputs }: Plugin): string | undefined {
  const required = Object.keys(inputs).filter(
    (key) => inputs[key].kind === 'vector' && isRequired(inputs[key]),
  );
  return required.find((key) => key === 'values' || key === 'y') ?? required.at(0);
}

export function withoutUndefined(record: Inputs): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
}
