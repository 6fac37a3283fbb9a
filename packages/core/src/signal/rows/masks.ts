import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import { checkInteger, checkOptionNames, checkType, invalidOption } from '../../errors/check';
import { pairedSamples, selectRows } from '../samples';

/** The options of `flagMask`. */
export interface FlagMaskOptions {
  /** The bits of a flag that count, up to 53 of them. Default: any flag but 0 counts. */
  mask?: number;
  /** Keeps the flagged rows instead. Default `false`. */
  invert?: boolean;
}

/** The options of `vectorView`. Each limit is included, and defaults to none. */
export interface VectorViewOptions {
  xMin?: number;
  xMax?: number;
  yMin?: number;
  yMax?: number;
  /** A row is left out unless its flag is 0. */
  flags?: Values;
}

const WORD = 2 ** 32;

function sharesBits(a: number, b: number): boolean {
  return (a & b) !== 0 || (Math.floor(a / WORD) & Math.floor(b / WORD)) !== 0;
}

/** A test for values between two named limits. */
function withinLimits(where: string, limits: Record<string, number>): (value: number) => boolean {
  const [[minName, min], [maxName, max]] = Object.entries(limits);
  if (typeof min !== 'number' || Number.isNaN(min)) {
    throw invalidOption(where, minName, min, 'a number');
  }
  if (typeof max !== 'number' || !(max >= min)) {
    throw invalidOption(where, maxName, max, `at least ${minName}, ${min}`);
  }
  return (value) => value >= min && value <= max;
}

/** The values, with NaN in each row that is flagged or whose flag is missing. */
export function flagMask(
  values: Values,
  flags: Values,
  options: FlagMaskOptions = {},
): Float64Array {
  checkOptionNames('flagMask', options, ['mask', 'invert']);
  const { mask, invert = false } = options;
  if (mask !== undefined) checkInteger('flagMask', 'mask', mask, 0, Number.MAX_SAFE_INTEGER);
  checkType('flagMask', 'invert', invert, 'boolean');
  const [samples, marks] = pairedSamples('flagMask', { values, flags });
  return samples.map((value, row) => {
    const isFlagged = mask === undefined ? marks[row] !== 0 : sharesBits(marks[row], mask);
    return isFlagged === invert && !Number.isNaN(marks[row]) ? value : NaN;
  });
}

/** The values, with NaN for each that is below `min` or above `max`. */
export function windowMask(values: Values, options: { min?: number; max?: number }): Float64Array {
  checkOptionNames('windowMask', options, ['min', 'max']);
  const { min = -Infinity, max = Infinity } = options;
  const isWithin = withinLimits('windowMask', { min, max });
  return samplesOf('windowMask', 'values', values).map((value) => (isWithin(value) ? value : NaN));
}

/** The rows whose x and y are present and within their limits, less those that are flagged. */
export function vectorView(
  x: Values,
  y: Values,
  options: VectorViewOptions = {},
): { x: Float64Array; y: Float64Array } {
  checkOptionNames('vectorView', options, ['xMin', 'xMax', 'yMin', 'yMax', 'flags']);
  const { xMin = -Infinity, xMax = Infinity, yMin = -Infinity, yMax = Infinity, flags } = options;
  const isXWithin = withinLimits('vectorView', { xMin, xMax });
  const isYWithin = withinLimits('vectorView', { yMin, yMax });
  const [xs, ys] = pairedSamples('vectorView', { x, y });
  const marks = flags === undefined ? undefined : pairedSamples('vectorView', { x, flags })[1];
  return selectRows(
    { x: xs, y: ys },
    (row) => isXWithin(xs[row]) && isYWithin(ys[row]) && (!marks || marks[row] === 0),
  );
}
