import { unknownName } from '../errors/suggest';
import type { Model } from './model';
import { polynomial } from './polynomial';

export type ModelReference = Pick<Model, 'name' | 'options'>;

const builtInModels = new Map<string, (options: Model['options']) => Model>([
  ['polynomial', (options) => polynomial(options.order as number)],
]);

/** The built-in model that a `{ name, options }` stands for. */
export function reviveModel({ name, options }: ModelReference): Model {
  const create = builtInModels.get(name);
  if (!create) throw unknownName('fit', 'model', name, [...builtInModels.keys()]);
  return create(options);
}
