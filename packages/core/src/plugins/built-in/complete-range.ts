import { extentOf } from '../../stats/extent';

/** An end that is not given is the data's. */
export function completeRange(
  values: Float64Array,
  min: number | undefined,
  max: number | undefined,
  floor: number,
): [number, number] | undefined {
  if (min === undefined && max === undefined) return undefined;
  if (min !== undefined && max !== undefined) return [min, max];
  const data = extentOf(values, floor);
  if (min !== undefined) return [min, data.max >= min ? data.max : min];
  return max === undefined ? undefined : [data.min <= max ? data.min : max, max];
}
