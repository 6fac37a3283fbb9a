import { unknownName } from '../../errors/suggest';
import type { Model } from '../../fit/model';
import { sumOfModels } from '../models/sum';
import { builtInPlugins } from './list';

/** A model or a filter as plain data. */
export type Reference = Pick<Model, 'name' | 'options'>;

/** The built-in model or filter that a `{ name, options }` stands for. */
export function revive({ name, options }: Reference): object {
  if (name === 'sum')
    return sumOfModels(...((options.models as Reference[]).map(revive) as Model[]));
  const kit: unknown = builtInPlugins.find((plugin) => plugin.name === name);
  if (typeof kit !== 'function') throw unknownName('fit', 'model or filter', name, []);
  return (kit as (inputs: unknown) => object)(options);
}
