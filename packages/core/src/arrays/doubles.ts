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

/** The values as doubles, with NaN for `null` and holes. A Float64Array is returned as it is. */
export function toDoubles(
  where: string,
  name: string,
  values: ArrayLike<number | null>,
): Float64Array {
  if (values instanceof Float64Array) return values;
  checkArrayLike(where, name, values);
  checkLength(where, `the length of ${name}`, values.length);
  if (isNumberArray(values)) return new Float64Array(values as ArrayLike<number>);

  const doubles = new Float64Array(values.length);
  for (let i = 0; i < doubles.length; i++) {
    const value: unknown = values[i] ?? NaN;
    if (typeof value !== 'number') {
      throw new GraticuleError(
        'invalid-data',
        `${where}: ${name}[${i}] is ${describe(value)}, but must be a number, or null if missing.`,
      );
    }
    doubles[i] = value;
  }
  return doubles;
}
