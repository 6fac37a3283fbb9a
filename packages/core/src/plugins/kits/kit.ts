import type { ComputeInputs, InputDeclarations, PluginInputs } from '../declaration';
import { checkInputKinds, type Plugin } from '../define-plugin';
import { homeOf, markPortable } from '../portable';
import { settleInputs } from '../prepare-inputs';
import { isSearch, markSearch } from '../worker/threshold';

/** What every kit's definition may say about itself. */
export interface KitDescription<Inputs extends InputDeclarations> {
  name: string;
  label?: string;
  description?: string;
  author?: string;
  version?: string;
  /** Settings of its own, such as an order or a cutoff. */
  inputs?: Inputs;
}

// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- no keys is the point
export type NoInputs = Record<never, never>;

export const KIT_FIELDS = ['name', 'label', 'description', 'author', 'version', 'inputs'];

/** Makes a model or a filter from its inputs. A number by itself is the first input. */
export type Factory<Inputs extends InputDeclarations, Product> = (
  inputs?: Omit<PluginInputs<Inputs>, 'align'> | number,
) => Product;

/**
 * A function that makes the product, and is also a plugin that applies it. That plugin is `base`
 * with the kit's inputs in place of the input `slot`.
 */
export function makeKit<Inputs extends InputDeclarations, Product extends object>(
  { name, label, description, author, version, inputs: own = {} as Inputs }: KitDescription<Inputs>,
  create: (settings: ComputeInputs<Inputs>) => Product,
  base: Plugin,
  slot: 'model' | 'filter',
): Factory<Inputs, Product> & Plugin {
  checkInputKinds(name, own);
  const ownNames = Object.keys(own);

  const factory: Factory<Inputs, Product> = (given = {} as never) => {
    const record = typeof given === 'object' ? given : { [ownNames[0]]: given };
    const product = create(settleInputs({ name, inputs: own }, record) as ComputeInputs<Inputs>);
    return markPortable(product, homeOf([factory]));
  };
  function forBase(inputs: Record<string, unknown>): Record<string, unknown> {
    const entries = Object.entries(inputs);
    const settings = Object.fromEntries(entries.filter(([key]) => ownNames.includes(key)));
    return {
      ...Object.fromEntries(entries.filter(([key]) => !ownNames.includes(key))),
      [slot]: factory(settings as never),
    };
  }

  if (isSearch(base)) markSearch(factory);
  const shared = Object.fromEntries(Object.entries(base.inputs).filter(([key]) => key !== slot));
  return Object.assign(Object.defineProperty(factory, 'name', { value: name }), {
    kit: { makes: slot, inputs: own },
    label,
    description,
    author,
    version,
    inputs: { ...shared, ...own },
    outputs: base.outputs,
    compute: (inputs: Record<string, unknown>) => base.compute(forBase(inputs)),
    present: (computed: unknown, inputs: Record<string, unknown>) =>
      base.present?.(computed, forBase(inputs)) ?? computed,
  });
}
