import type { Values } from '../arrays/column';
import { type Align, pairRows } from '../arrays/pair-rows';
import { resample } from '../arrays/resample';
import { samplesOf } from '../arrays/values';
import { checkChoice, checkOptionNames, checkType, invalidOption } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import { isModel } from '../fit/model';
import type { InputDeclaration } from './declaration';
import type { Plugin } from './define-plugin';

export interface PreparedInputs {
  /** As `compute` takes them. */
  inputs: Record<string, unknown>;
  /** The row number of the first paired row. */
  offset: number;
}

function checkScalar(
  where: string,
  name: string,
  value: unknown,
  min = -Infinity,
  max = Infinity,
): void {
  checkType(where, name, value, 'number');
  if ((value as number) < min) throw invalidOption(where, name, value, `at least ${min}`);
  if ((value as number) > max) throw invalidOption(where, name, value, `at most ${max}`);
}

function checkSetting(
  where: string,
  name: string,
  value: unknown,
  declared: InputDeclaration,
): void {
  switch (declared.kind) {
    case 'scalar':
      return checkScalar(where, name, value, declared.min, declared.max);
    case 'string':
    case 'boolean':
      return checkType(where, name, value, declared.kind);
    case 'choice':
      return checkChoice(where, name, value, declared.choices);
    case 'model':
      if (isModel(value)) return;
      throw invalidOption(where, name, value, 'a model, such as polynomial(2)');
    case 'record':
      if (typeof value === 'object' && value !== null) return;
      throw invalidOption(where, name, value, 'an object');
  }
}

/** Fills in the defaults, and checks everything but the vectors' contents. */
export function settleInputs(plugin: Plugin, given: object): Record<string, unknown> {
  const where = plugin.name;
  checkOptionNames(where, given, Object.keys(plugin.inputs));
  const values = new Map<string, unknown>(Object.entries(given));
  const inputs: Record<string, unknown> = {};
  for (const [name, declared] of Object.entries(plugin.inputs)) {
    const value = values.get(name) ?? ('default' in declared ? declared.default : undefined);
    if (value !== undefined) {
      checkSetting(where, name, value, declared);
      inputs[name] = value;
    } else if (!declared.optional) {
      throw new GraticuleError('invalid-option', `${where}: the input ${name} is missing.`);
    }
  }
  return inputs;
}

/** Turns what a caller gave into what `compute` takes, from the data as it is at this moment. */
export function prepareInputs(plugin: Plugin, given: object, align?: Align): PreparedInputs {
  const where = plugin.name;
  const inputs = settleInputs(plugin, given);
  const paired: Record<string, Values> = {};
  const constants: Record<string, number> = {};
  for (const [name, value] of Object.entries(inputs)) {
    const declared = plugin.inputs[name];
    if (declared.kind !== 'vector') continue;
    if (declared.acceptsNumber && typeof value === 'number') constants[name] = value;
    else if (declared.paired === false) inputs[name] = samplesOf(where, name, value as Values);
    else paired[name] = value as Values;
  }

  const { length, offset, starts, stretch } = pairRows(where, paired, align);
  for (const [name, values] of Object.entries(paired)) {
    const samples = samplesOf(where, name, values);
    const start = starts[name];
    inputs[name] = stretch ? resample(samples, length) : samples.subarray(start, start + length);
  }
  for (const [name, value] of Object.entries(constants)) {
    inputs[name] = new Float64Array(length).fill(value);
  }
  return { inputs, offset };
}
