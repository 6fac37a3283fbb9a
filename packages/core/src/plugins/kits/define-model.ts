import { checkOptionNames, checkType, invalidOption } from '../../errors/check';
import { formulaModel, parametersOf } from '../../fit/formula-model';
import type { GuessData, Model, ParameterValues } from '../../fit/model';
import type { FitResult } from '../../fit/result';
import { fitPlugin } from '../built-in/fit-plugin';
import type { ComputeInputs, InputDeclarations } from '../declaration';
import type { Plugin } from '../define-plugin';
import { type Factory, KIT_FIELDS, type KitDescription, makeKit, type NoInputs } from './kit';

/** Call it for a model to give to `fit` or `useFit`; or use it as a plugin, with `x` and `y`. */
export type ModelKit<Inputs extends InputDeclarations> = Factory<Inputs, Model> &
  Plugin<Omit<typeof fitPlugin.inputs, 'model' | keyof Inputs> & Inputs, FitResult>;

type Values<Name extends string> = Readonly<Record<Name, number>>;

/** A setting, or a function that gives it from the kit's inputs. */
export type Depending<Inputs extends InputDeclarations, T> =
  T | ((inputs: ComputeInputs<Inputs>) => T);

/** What `defineModel` takes. */
export interface ModelDefinition<Inputs extends InputDeclarations, Name extends string>
  extends KitDescription<Inputs>, Pick<Model, 'constant' | 'pinned' | 'canonical'> {
  /** In the order of the results. With a `formula`, they default to its names. */
  parameters?: Depending<Inputs, readonly Name[]>;
  /** The model at one x. */
  f?: (x: number, parameters: Values<Name>, inputs: ComputeInputs<Inputs>) => number;
  /** In place of `f`, `derivatives` and `linear`, which then follow from it. */
  formula?: Depending<Inputs, string>;
  /** ∂f/∂parameter at one x. Without it, differences are taken. */
  derivatives?: (
    x: number,
    parameters: Values<Name>,
    inputs: ComputeInputs<Inputs>,
  ) => Values<NoInfer<Name>>;
  /** The parameters in which `f` is linear, all together. They are solved for, and need no guess. */
  linear?: readonly NoInfer<Name>[];
  /** A start from the data, or several of which the best is taken. */
  guess?: (
    data: GuessData,
    inputs: ComputeInputs<Inputs>,
  ) => Partial<Values<NoInfer<Name>>> | readonly Partial<Values<NoInfer<Name>>>[];
}

const FIELDS = [
  ...KIT_FIELDS,
  ...'parameters f formula derivatives linear guess constant pinned canonical'.split(' '),
];

export function settingOf<Inputs extends InputDeclarations, T>(
  setting: Depending<Inputs, T>,
  inputs: ComputeInputs<Inputs>,
): T {
  return typeof setting === 'function'
    ? (setting as (inputs: ComputeInputs<Inputs>) => T)(inputs)
    : setting;
}

function pointwiseModel<Inputs extends InputDeclarations>(
  { name, f, derivatives, linear = [] }: ModelDefinition<Inputs, string>,
  parameters: readonly string[] | undefined,
  inputs: ComputeInputs<Inputs>,
): Omit<Model, 'name' | 'options'> {
  if (!f || !parameters)
    throw invalidOption(`defineModel ${name}`, 'parameters', parameters, 'a list of names');
  return {
    parameters,
    linear,
    evaluate: ({ x }, values) => x.map((at) => f(at, values, inputs)),
    derivatives({ x }, values, names) {
      if (!derivatives) return names.map(() => undefined);
      const columns = names.map(() => new Float64Array(x.length));
      for (let row = 0; row < x.length; row++) {
        const slopes = derivatives(x[row], values, inputs);
        for (let j = 0; j < names.length; j++) columns[j][row] = slopes[names[j]];
      }
      return columns;
    },
  };
}

function createModel<Inputs extends InputDeclarations>(
  definition: ModelDefinition<Inputs, string>,
  inputs: ComputeInputs<Inputs>,
): Model {
  const { name, guess, pinned, canonical, constant } = definition;
  const parameters = settingOf(definition.parameters, inputs);
  const text = settingOf(definition.formula, inputs);
  const core =
    text === undefined
      ? pointwiseModel(definition, parameters, inputs)
      : formulaModel(text, parameters ?? parametersOf(text, ['x'], []));
  return {
    ...core,
    name,
    options: inputs,
    constant: core.parameters.find((parameter) => parameter === constant),
    pinned,
    canonical,
    guess: guess && ((data) => [guess(data, inputs)].flat() as ParameterValues[]),
  };
}

/** Declares a model that is not linear, by a function or a formula. */
export function defineModel<
  const Inputs extends InputDeclarations = NoInputs,
  const Name extends string = string,
>(definition: ModelDefinition<Inputs, Name>): ModelKit<Inputs> {
  checkOptionNames('defineModel', definition, FIELDS);
  checkType('defineModel', 'name', definition.name, 'string');
  if (definition.formula === undefined)
    checkType(`defineModel ${definition.name}`, 'f', definition.f, 'function');
  const general = definition as unknown as ModelDefinition<Inputs, string>;
  return makeKit(
    definition,
    (inputs) => createModel(general, inputs),
    fitPlugin,
    'model',
  ) as unknown as ModelKit<Inputs>;
}
