import { checkSameLengths } from '../../arrays/pair-rows';
import { samplesOf } from '../../arrays/values';
import { Environment, isArray, type Names, referenceKey, wholeArrayKey } from '../environment';
import { formulaError } from '../formula-error';
import type { FreeName } from '../free-names';
import { programEvaluator } from '../interpret';
import type { Host } from '../library/definition';
import type { OwnFunctions } from '../library/functions';
import type { Program, Statement } from '../syntax/tree';
import { evaluateBlocks } from './plan';

/** Reads each name once: arrays become Float64Arrays, and getters their values. */
function snapshot(free: readonly FreeName[], given: Names): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const key of free.flatMap(({ name }) => [name, referenceKey(name), wholeArrayKey(name)])) {
    const found = values.has(key) ? undefined : given.get(key);
    const value: unknown = typeof found === 'function' ? (found as () => unknown)() : found;
    if (value !== undefined)
      values.set(key, isArray(value) ? samplesOf('formula', key, value) : value);
  }
  return values;
}

/** That of the arrays which are used row by row; failing those, of any that was given; or else 1. */
function rowCount(free: readonly FreeName[], values: Map<string, unknown>, given: Names): number {
  const used = free.flatMap(({ name, form }) => {
    const value = values.get(name);
    return form !== 'sample' && value instanceof Float64Array ? [[name, value] as const] : [];
  });
  checkSameLengths('formula', used);
  const anyArray =
    used.at(0)?.[1] ?? Array.from(given.keys(), (name) => given.get(name)).find(isArray);
  return anyArray?.length ?? 1;
}

function isSeeding(
  { target, value }: Statement,
  own: OwnFunctions,
  values: Map<string, unknown>,
): boolean {
  if (
    target !== undefined ||
    value.type !== 'call' ||
    value.name.toLowerCase() !== 'srand' ||
    own.has('srand')
  )
    return false;
  const [seed] = value.operands;
  return (
    seed.type === 'literal' || (seed.type === 'name' && typeof values.get(seed.name) === 'number')
  );
}

export interface Compiled {
  program: Program;
  free: readonly FreeName[];
  own: OwnFunctions;
}

export function evaluateColumns(
  { program, free, own }: Compiled,
  given: Names,
  host: Host,
): Float64Array {
  const values = snapshot(free, given);
  const length = rowCount(free, values, given);
  const names: Names = { get: (name) => values.get(name), keys: () => given.keys() };
  const environment = new Environment(names, host);
  for (const use of free) {
    if (use.form === 'variable') environment.require({ ...use, isReference: false });
  }

  // Seeding anew in each row would make rand() one number throughout.
  const seedsFirst = program.length > 1 && isSeeding(program[0], own, values);
  if (seedsFirst) programEvaluator(program.slice(0, 1), own)(environment);
  const body = seedsFirst ? program.slice(1) : program;

  const output = new Float64Array(length);
  if (evaluateBlocks([body], () => new Environment(names, host), own, [output])) return output;

  const evaluate = programEvaluator(body, own);
  for (let row = 0; row < length; row++) {
    environment.row = row;
    if (environment.assigned.size > 0) environment.assigned.clear();
    const value = evaluate(environment);
    if (typeof value === 'string') {
      throw formulaError(
        body[body.length - 1].value.position,
        'this gives a string, but a column holds numbers.',
      );
    }
    output[row] = Number(value);
  }
  return output;
}
