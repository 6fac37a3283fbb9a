import { checkOptionNames, checkType, invalidOption } from '../../errors/check';
import type { Basis, Domain, Model } from '../../fit/model';
import { fitPlugin } from '../built-in/fit-plugin';
import type { ComputeInputs, InputDeclarations } from '../declaration';
import { type Depending, type ModelKit, settingOf } from './define-model';
import { KIT_FIELDS, type KitDescription, makeKit, type NoInputs } from './kit';

type BasisFunction = (x: number) => number;

/** What `defineLinearModel` takes. */
export interface LinearModelDefinition<Inputs extends InputDeclarations>
  extends KitDescription<Inputs>, Pick<Model, 'constant'> {
  /** The functions that the parameters multiply, by the parameters' names; in a list, they are c0, c1, …. */
  basis: Depending<Inputs, Readonly<Record<string, BasisFunction>> | readonly BasisFunction[]>;
  /** The same span in functions that are better conditioned over a domain. @internal */
  conditioned?: (domain: Domain, inputs: ComputeInputs<Inputs>) => Basis;
}

function createModel<Inputs extends InputDeclarations>(
  definition: LinearModelDefinition<Inputs>,
  inputs: ComputeInputs<Inputs>,
): Model {
  const { name, constant, conditioned } = definition;
  const basis = settingOf(definition.basis, inputs);
  const functions = new Map(
    Object.entries<BasisFunction>(basis).map(([key, f]) => [
      Array.isArray(basis) ? `c${key}` : key,
      f,
    ]),
  );
  for (const [key, f] of functions) checkType(name, `the basis function ${key}`, f, 'function');
  const parameters = [...functions.keys()];
  const columnOf = (key: string, x: Float64Array): Float64Array =>
    x.map((at) => functions.get(key)?.(at) ?? NaN);

  return {
    name,
    options: inputs,
    parameters,
    linear: parameters,
    constant,
    evaluate({ x }, values) {
      const total = new Float64Array(x.length);
      for (const [key, f] of functions) {
        const factor = values[key];
        for (let row = 0; row < x.length; row++) total[row] += factor * f(x[row]);
      }
      return total;
    },
    derivatives: ({ x }, _, names) => names.map((key) => columnOf(key, x)),
    basis: conditioned && ((domain) => conditioned(domain, inputs)),
  };
}

/** Declares a model that is a weighted sum of functions. It is solved directly, and needs no start. */
export function defineLinearModel<const Inputs extends InputDeclarations = NoInputs>(
  definition: LinearModelDefinition<Inputs>,
): ModelKit<Inputs> {
  checkOptionNames('defineLinearModel', definition, [
    ...KIT_FIELDS,
    'basis',
    'constant',
    'conditioned',
  ]);
  checkType('defineLinearModel', 'name', definition.name, 'string');
  if (!['function', 'object'].includes(typeof definition.basis)) {
    throw invalidOption(
      `defineLinearModel ${definition.name}`,
      'basis',
      definition.basis,
      'a list of functions',
    );
  }
  return makeKit(
    definition,
    (inputs) => createModel(definition, inputs),
    fitPlugin,
    'model',
  ) as unknown as ModelKit<Inputs>;
}
