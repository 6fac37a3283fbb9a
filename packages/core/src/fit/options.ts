import {
  checkChoice,
  checkFinite,
  checkInteger,
  checkOptionNames,
  checkPositive,
  invalidOption,
} from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import { unknownName } from '../errors/suggest';
import { formulaModel, parametersOf } from './formula-model';
import { LOSSES, type LossOptions } from './loss';
import { type Domain, isModel, type Model, type ModelInput, type ParameterValues } from './model';
import type { FitData } from './observations';
import type { Effort } from './solve/minimize';
import type { Bounds } from './solve/problem';

/** The data, the model and the options of `fit`. */
export interface FitOptions extends FitData, LossOptions {
  /** A model such as `gaussian()`, or a formula such as `'a*exp(-x/tau)+c'`. */
  model: ModelInput;
  /** Where the search starts. What is left out is guessed by the model, solved for if linear, or else tried as 1 and at the scales of x. */
  initial?: ParameterValues;
  /** Parameters that stay as they are: their values, or the names of some in `initial`. */
  fixed?: ParameterValues | readonly string[];
  /** Either end may be infinite. */
  bounds?: Readonly<Record<string, readonly [min: number, max: number]>>;
  /** Default 500. */
  maxIterations?: number;
  /** The search ends when a step could shorten the residuals by less than this fraction. Default 1e-9. */
  tolerance?: number;
}

const OPTIONS =
  'x y model sigma weights range initial fixed bounds maxIterations tolerance loss threshold p'.split(
    ' ',
  );
const MAX_ITERATIONS = 100_000;

export function readEffort(options: FitOptions): Effort {
  checkOptionNames('fit', options, OPTIONS);
  const { maxIterations = 500, tolerance = 1e-9, loss = 'squares', threshold = 1, p = 1 } = options;
  checkInteger('fit', 'maxIterations', maxIterations, 1, MAX_ITERATIONS);
  checkPositive('fit', 'tolerance', tolerance);
  checkChoice('fit', 'loss', loss, LOSSES);
  checkPositive('fit', 'threshold', threshold);
  if (!(p >= 1 && p <= 2)) throw invalidOption('fit', 'p', p, 'from 1 to 2');
  return { maxIterations, tolerance };
}

/** `valued` are the names to which the caller gave a value. */
export function readModel(
  input: ModelInput,
  predictors: readonly string[],
  valued: readonly string[],
): Model {
  if (typeof input === 'string') {
    const parameters = parametersOf(input, predictors, valued);
    const isConstant = parametersOf(input, [], valued).length === parameters.length;
    if (!isConstant || parameters.length < 2) return formulaModel(input, parameters);
    throw new GraticuleError(
      'invalid-formula',
      `fit: the formula has no ${predictors.join(' or ')}, so ${parameters.join(', ')} are all ` +
        `parameters. Call its variable ${predictors[0]}.`,
    );
  }
  const model: unknown = typeof input === 'function' && 'compute' in input ? input() : input;
  if (!isModel(model))
    throw invalidOption('fit', 'model', input, 'a formula, or a model such as gaussian()');
  if (predictors.join() === 'x') return model;
  throw new GraticuleError(
    'invalid-option',
    `fit: the model ${model.name} has one predictor. For several, write a formula.`,
  );
}

export interface Constraints {
  /** The initial, fixed and pinned values. */
  known: ParameterValues;
  free: string[];
  bounds: Bounds;
}

function readFixed({ fixed = {}, initial = {} }: FitOptions): ParameterValues {
  if (!Array.isArray(fixed)) return fixed as ParameterValues;
  const entries = (fixed as readonly string[]).map((name) => {
    if (Object.hasOwn(initial, name)) return [name, initial[name]] as const;
    throw new GraticuleError(
      'invalid-option',
      `fit: ${name} is fixed, but has no value. Give it in initial, or write fixed: { ${name}: 0 }.`,
    );
  });
  return Object.fromEntries(entries);
}

export function valuedNames(options: FitOptions): string[] {
  return Object.keys({ ...options.initial, ...readFixed(options) });
}

function checkBound(name: string, bound: unknown, value: number | undefined): void {
  const [min, max] = Array.isArray(bound) ? (bound as number[]) : [];
  if (typeof min !== 'number' || !(min < max))
    throw invalidOption(
      'fit',
      `bounds.${name}`,
      bound,
      'two rising numbers, such as [0, Infinity]',
    );
  if (value !== undefined && (value < min || value > max))
    throw invalidOption('fit', name, value, `within its bounds, ${min} to ${max}`);
}

export function readConstraints(options: FitOptions, model: Model, domain: Domain): Constraints {
  const { initial = {}, bounds = {} } = options;
  const fixed = readFixed(options);
  for (const [option, record] of Object.entries({ initial, fixed, bounds })) {
    if (typeof record !== 'object' || Array.isArray(record))
      throw invalidOption('fit', option, record, "an object with the parameters' names");
    const stranger = Object.keys(record).find((name) => !model.parameters.includes(name));
    if (stranger !== undefined)
      throw unknownName(`fit ${option}`, 'parameter', stranger, model.parameters);
  }

  const pinned = model.pinned?.(domain) ?? {};
  const known = { ...pinned, ...initial, ...fixed };
  const values = new Map(Object.entries(known));
  for (const [name, value] of values) checkFinite('fit', name, value);
  for (const [name, bound] of Object.entries(bounds)) checkBound(name, bound, values.get(name));
  const free = model.parameters.filter(
    (name) => !Object.hasOwn(fixed, name) && !Object.hasOwn(pinned, name),
  );
  return { known, free, bounds: new Map(Object.entries(bounds)) };
}
