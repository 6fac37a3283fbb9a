import type { Values } from '../arrays/column';
import { type Grid, readGrid } from '../arrays/grid';
import type { Align } from '../arrays/pair-rows';
import { Scalar, StringValue } from '../arrays/scalar';
import { unitOf } from '../arrays/units';
import { checkChoice, checkOptionNames, checkType, invalidOption } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import { isModel } from '../fit/model';
import { refuseText } from '../fit/refuse-text';
import { isArray, wholeArrayKey } from '../formula/environment';
import { readFilter } from '../signal/filters/filter';
import type { InputDeclaration, Need } from './declaration';
import type { Plugin } from './define-plugin';
import { type Delivery, VectorSet } from './vector-set';

export interface PreparedInputs extends Delivery {
  /** As `compute` takes them. */
  inputs: Record<string, unknown>;
}

function checkScalar(
  where: string,
  name: string,
  value: unknown,
  { min = -Infinity, max = Infinity, integer = false },
): void {
  checkType(where, name, value, 'number');
  if (integer && !Number.isInteger(value))
    throw invalidOption(where, name, value, 'a whole number');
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
      return checkScalar(where, name, value, declared);
    case 'string':
    case 'boolean':
      return checkType(where, name, value, declared.kind);
    case 'choice':
      return checkChoice(where, name, value, declared.choices);
    case 'model':
      if (isModel(value) || typeof value === 'string' || typeof value === 'function') return;
      throw invalidOption(where, name, value, 'a formula, or a model such as gaussian()');
    case 'filter':
      return void readFilter(where, value);
    case 'variables':
    case 'record':
      if (typeof value === 'object' && value !== null) return;
      throw invalidOption(where, name, value, 'an object');
  }
}

function presentValue(value: unknown): unknown {
  return value instanceof Scalar || value instanceof StringValue ? value.value : value;
}

function defaultOf(declared: InputDeclaration, given: ReadonlyMap<string, unknown>): unknown {
  const source = declared.kind === 'string' ? declared.unitOf : undefined;
  const unit = source === undefined ? undefined : unitOf(given.get(source));
  return unit || ('default' in declared ? declared.default : undefined);
}

/** A kit that was not called stands for the model or filter of its defaults. */
function readSetting(where: string, value: unknown, { kind }: InputDeclaration): unknown {
  if (kind === 'matrix') return readGrid(where, value as Grid);
  const isKit = typeof value === 'function' && 'compute' in value;
  return isKit ? (value as unknown as () => unknown)() : value;
}

/** Fills in the defaults, reads the scalars, and checks everything but the vectors' contents. */
export function settleInputs(
  plugin: Pick<Plugin, 'name' | 'inputs'>,
  given: object,
): Record<string, unknown> {
  const where = plugin.name;
  checkOptionNames(where, given, [...Object.keys(plugin.inputs), 'align']);
  const values = new Map<string, unknown>(Object.entries(given));
  checkChoice(where, 'align', values.get('align') ?? 'rows', ['rows', 'stretch']);

  const inputs: Record<string, unknown> = {};
  for (const [name, declared] of Object.entries(plugin.inputs)) {
    const value = presentValue(values.get(name)) ?? defaultOf(declared, values);
    if (value !== undefined) {
      checkSetting(where, name, value, declared);
      inputs[name] = readSetting(`${where} ${name}`, value, declared);
    } else if (!declared.optional) {
      throw new GraticuleError('invalid-option', `${where}: the input ${name} is missing.`);
    }
  }
  return inputs;
}

/** Hands each array among the variables to `vectors`, to be paired unless it is needed only whole. */
function readVariables(
  given: object,
  needs: readonly Need[],
  vectors: VectorSet,
): Record<string, unknown> {
  // With no prototype, __proto__ is a key like any other.
  const variables = Object.create(null) as Record<string, unknown>;
  for (const [name, value] of Object.entries(given) as [string, unknown][]) {
    const uses = needs.filter((need) => need.name === name);
    if (!isArray(value)) {
      variables[name] = presentValue(value);
      continue;
    }
    if (uses.some(({ isWhole }) => isWhole))
      variables[wholeArrayKey(name)] = vectors.whole(name, value);
    if (uses.some(({ isWhole }) => !isWhole))
      vectors.pair(`[${name}]`, value, (samples) => (variables[name] = samples));
  }
  return variables;
}

/** Turns what a caller gave into what `compute` takes, from the data as it is at this moment. */
export function prepareInputs(
  plugin: Plugin,
  given: { align?: Align },
  knownTo?: number,
): PreparedInputs {
  const inputs = settleInputs(plugin, given);
  const vectors = new VectorSet(plugin.name);
  const isFit = Object.values(plugin.inputs).some(({ kind }) => kind === 'model');
  for (const [name, value] of Object.entries(inputs)) {
    const declared = plugin.inputs[name];
    const store = (samples: Float64Array): void => void (inputs[name] = samples);
    if (declared.kind === 'variables')
      inputs[name] = readVariables(value as object, declared.needs(inputs), vectors);
    if (declared.kind !== 'vector') continue;

    if (isFit) refuseText(plugin.name, name, value);
    if (value === declared.default) vectors.generate((row) => row, store);
    else if (declared.acceptsNumber && typeof value === 'number')
      vectors.generate(() => value, store);
    else if (declared.paired === false) store(vectors.whole(name, value as Values));
    else vectors.pair(name, value as Values, store);
  }
  return { inputs, ...vectors.deliver(given.align, knownTo) };
}
