import { checkChoice, checkOptionNames, checkType } from '../../errors/check';
import type { Filter } from '../../signal/filters/filter';
import type { ComputeInputs, InputDeclarations } from '../declaration';
import type { Plugin } from '../define-plugin';
import { passFilterPlugin } from '../signal/filters';
import { type Factory, KIT_FIELDS, type KitDescription, makeKit, type NoInputs } from './kit';

/** Call it for a filter to give to `passFilter`; or use it as a plugin, with `values`. */
export type FilterKit<Inputs extends InputDeclarations> = Factory<Inputs, Filter> &
  Plugin<
    Omit<typeof passFilterPlugin.inputs, 'filter' | keyof Inputs> & Inputs,
    { values: Float64Array }
  >;

/** What `definePassFilter` takes. */
export interface PassFilterDefinition<
  Inputs extends InputDeclarations,
> extends KitDescription<Inputs> {
  /** What an amplitude is multiplied by, at each frequency from 0 to half the sample rate. */
  gain: (frequency: number, inputs: ComputeInputs<Inputs>) => number;
  /** The inputs that are frequencies, and so are held to that range. Default: `cutoff`, if it has one. */
  cutoffs?: readonly (keyof Inputs & string)[];
  /** Throws if the inputs do not go together. */
  check?: (inputs: ComputeInputs<Inputs>) => void;
}

/** Declares a zero-phase filter by its gain. */
export function definePassFilter<const Inputs extends InputDeclarations = NoInputs>(
  definition: PassFilterDefinition<Inputs>,
): FilterKit<Inputs> {
  checkOptionNames('definePassFilter', definition, [...KIT_FIELDS, 'gain', 'cutoffs', 'check']);
  const own = Object.keys(definition.inputs ?? {});
  const { name, gain, check, cutoffs = own.filter((key) => key === 'cutoff') } = definition;
  checkType('definePassFilter', 'name', name, 'string');
  checkType(`definePassFilter ${name}`, 'gain', gain, 'function');
  for (const key of cutoffs) checkChoice(`definePassFilter ${name}`, 'a cutoff', key, own);

  function createFilter(inputs: ComputeInputs<Inputs>): Filter {
    check?.(inputs);
    const given = Object.entries(inputs).filter(([key]) => cutoffs.includes(key));
    return {
      name,
      options: inputs,
      gain: (frequency) => gain(frequency, inputs),
      cutoffs: Object.fromEntries(given),
    };
  }
  return makeKit(
    definition,
    createFilter,
    passFilterPlugin,
    'filter',
  ) as unknown as FilterKit<Inputs>;
}
