import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { checkLength } from './limits';

export function checkArrayLike(where: string, name: string, values: unknown): void {
  const isObject = typeof values === 'object' && values !== null;
  if (isObject && 'length' in values && typeof values.length === 'number') return;
  throw new GraticuleError(
    'invalid-data',
    `${where}: ${name} is ${describe(values)}, but must be an array of numbers or a Column.`,
  );
}

function isNumberArray(values: unknown): boolean {
  const holdsBigInts = values instanceof BigInt64Array || values instanceof BigUint64Array;
  return ArrayBuffer.isView(values) && !holdsBigInts;
}

/** What can be stored as a double. `null` and `undefined` are missing. */
export type Sample = number | boolean | bigint | null | undefined;

function notANumber(where: string, name: string, value: unknown): GraticuleError {
  return new GraticuleError(
    'invalid-data',
    `${where}: ${name} is ${describe(value)}, but must be a number, or null if missing.`,
  );
}

function convert(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  if (value === null || value === undefined) return NaN;
  return typeof value === 'boolean' || typeof value === 'bigint' ? Number(value) : undefined;
}

export function toSample(where: string, name: string, value: Sample): number {
  const sample = convert(value);
  if (sample === undefined) throw notANumber(where, name, value);
  return sample;
}

/** The values as doubles, with NaN for `null` and holes. A Float64Array is returned as it is. */
export function toDoubles(where: string, name: string, values: ArrayLike<Sample>): Float64Array {
  if (values instanceof Float64Array) return values;
  checkArrayLike(where, name, values);
  checkLength(where, `the length of ${name}`, values.length);
  if (isNumberArray(values)) return new Float64Array(values as ArrayLike<number>);

  const doubles = new Float64Array(values.length);
  for (let i = 0; i < doubles.length; i++) {
    const sample = convert(values[i]);
    if (sample === undefined) throw notANumber(where, `${name}[${i}]`, values[i]);
    doubles[i] = sample;
  }
  return doubles;
}
