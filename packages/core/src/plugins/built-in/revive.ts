import { unknownName } from '../../errors/suggest';
import type { Model } from '../../fit/model';
import type { Plugin } from '../define-plugin';
import { sumOfModels } from '../models/sum';
import { builtInPlugins } from './list';

/** A model or a filter as plain data. */
export type Reference = Pick<Model, 'name' | 'options'>;

/** The model or filter that a `{ name, options }` stands for, made by one of the `kits`. */
export function revive({ name, options }: Reference, kits = builtInPlugins): object {
  if (name === 'sum') {
    const parts = (options.models as Reference[]).map((part) => revive(part, kits));
    return sumOfModels(...(parts as Model[]));
  }
  const kit: unknown = kits.find((plugin) => plugin.name === name);
  if (typeof kit !== 'function') throw unknownName('fit', 'model or filter', name, []);
  return (kit as (inputs: unknown) => object)(options);
}

/** A plugin's inputs, with its models and filters in place of their references. */
export function reviveInputs(
  plugin: Plugin,
  inputs: Record<string, unknown>,
  kits: readonly Plugin[],
): Record<string, unknown> {
  const revived = { ...inputs };
  for (const [name, { kind }] of Object.entries(plugin.inputs)) {
    const isReference = (kind === 'model' || kind === 'filter') && typeof inputs[name] === 'object';
    if (isReference) revived[name] = revive(inputs[name] as Reference, kits);
  }
  return revived;
}
