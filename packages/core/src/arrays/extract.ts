import {
  checkChoice,
  checkInteger,
  checkOptionNames,
  checkType,
  invalidOption,
} from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import type { Values } from './column';
import { checkArrayLike, type Sample, toDoubles, toSample } from './doubles';
import { checkLength } from './limits';
import { checkSameLengths } from './pair-rows';
import { samplesOf } from './values';

/** The options of `strided`. */
export interface StrideOptions {
  /** The distance between the values that are taken. */
  stride: number;
  /** The index of the first. Default 0. */
  start?: number;
  /** At most so many. Default: to the end. */
  count?: number;
}

/** Every `stride`-th value of a buffer, as one channel of interleaved data is. */
export function strided(buffer: ArrayLike<Sample>, options: StrideOptions): Float64Array {
  checkArrayLike('strided', 'buffer', buffer);
  checkOptionNames('strided', options, ['stride', 'start', 'count']);
  const { stride, start = 0, count = buffer.length } = options;
  checkInteger('strided', 'stride', stride, 1);
  checkInteger('strided', 'start', start, 0);
  checkInteger('strided', 'count', count, 0);
  const length = Math.min(count, Math.max(0, Math.ceil((buffer.length - start) / stride)));
  checkLength('strided', 'the length', length);
  return new Float64Array(length).map((_, i) =>
    toSample('strided', 'a value', buffer[start + i * stride]),
  );
}

/** The values whose mask is false or 0, as NumPy's masked arrays keep them; with `keep: true`, the others. */
export function masked(
  values: Values,
  mask: ArrayLike<Sample>,
  options: { keep?: boolean } = {},
): Float64Array {
  checkOptionNames('masked', options, ['keep']);
  const { keep = false } = options;
  checkType('masked', 'keep', keep, 'boolean');
  const samples = samplesOf('masked', 'values', values);
  const flags = toDoubles('masked', 'mask', mask);
  checkSameLengths('masked', Object.entries({ values: samples, mask: flags }));
  return samples.filter((_, row) => Boolean(flags[row]) === keep);
}

/** The options of `splitColumns`. */
export interface SplitOptions {
  columnCount: number;
  /** `row-major` has each row's values together, and is the default. */
  order?: 'row-major' | 'column-major';
}

/** The columns of a table that is stored in one buffer. */
export function splitColumns(buffer: ArrayLike<Sample>, options: SplitOptions): Float64Array[] {
  checkArrayLike('splitColumns', 'buffer', buffer);
  checkOptionNames('splitColumns', options, ['columnCount', 'order']);
  const { columnCount, order = 'row-major' } = options;
  checkInteger('splitColumns', 'columnCount', columnCount, 1, 100_000);
  checkChoice('splitColumns', 'order', order, ['row-major', 'column-major']);
  const count = buffer.length / columnCount;
  if (!Number.isInteger(count)) {
    throw new GraticuleError(
      'length-mismatch',
      `splitColumns: ${buffer.length} values do not fill ${columnCount} equal columns.`,
    );
  }
  return Array.from({ length: columnCount }, (_, column) =>
    strided(
      buffer,
      order === 'row-major'
        ? { start: column, stride: columnCount }
        : { start: column * count, stride: 1, count },
    ),
  );
}

/** A map's keys and values as two columns, in the map's order. */
export function splitMap(map: ReadonlyMap<Sample, Sample>): {
  keys: Float64Array;
  values: Float64Array;
} {
  if (!((map as unknown) instanceof Map)) throw invalidOption('splitMap', 'map', map, 'a Map');
  return {
    keys: toDoubles('splitMap', 'keys', [...map.keys()]),
    values: toDoubles('splitMap', 'values', [...map.values()]),
  };
}

/** `f` of each row of the inputs, which have equal lengths. It is computed once, and does not follow them. */
export function mapRows(inputs: readonly Values[], f: (...row: number[]) => number): Float64Array {
  checkType('mapRows', 'f', f, 'function');
  const named = inputs.map(
    (input, i) => [`inputs[${i}]`, samplesOf('mapRows', `inputs[${i}]`, input)] as const,
  );
  checkSameLengths('mapRows', named);
  const length = named.at(0)?.[1].length ?? 0;
  return new Float64Array(length).map((_, row) => f(...named.map(([, samples]) => samples[row])));
}
