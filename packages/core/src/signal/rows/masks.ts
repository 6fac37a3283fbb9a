import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import { checkInteger, checkOptionNames, checkRange, checkType } from '../../errors/check';
import { pairedSamples, selectRows } from '../samples';

/** The options of `flagMask`. */
export interface FlagMaskOptions {
  /** The bits of a flag that count, up to 53 of them. Default: any flag but 0 counts. */
  mask?: number;
  /** Keeps the flagged rows instead. Default `false`. */
  invert?: boolean;
}

type Limits = readonly [min: number, max: number];

/** The options of `windowMask`. */
export interface WindowMaskOptions {
  /** The values to keep. Both ends are included, and either may be infinite. */
  range: Limits;
}

/** The options of `vectorView`. */
export interface VectorViewOptions {
  /** The x to keep. Both ends are included, and either may be infinite. Default: all. */
  xRange?: Limits;
  /** The y to keep, likewise. */
  yRange?: Limits;
  /** A row is left out unless its flag is 0. */
  flags?: Values;
}

const EVERYTHING: Limits = [-Infinity, Infinity];
const WORD = 2 ** 32;

function sharesBits(a: number, b: number): boolean {
  return (a & b) !== 0 || (Math.floor(a / WORD) & Math.floor(b / WORD)) !== 0;
}

function within(where: string, option: string, limits: Limits): (value: number) => boolean {
  checkRange(where, option, limits, { isOpen: true });
  const [min, max] = limits;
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

/** The values, with NaN for each that lies outside `range`. */
export function windowMask(values: Values, options: WindowMaskOptions): Float64Array {
  checkOptionNames('windowMask', options, ['range']);
  const isWithin = within('windowMask', 'range', options.range);
  return samplesOf('windowMask', 'values', values).map((value) => (isWithin(value) ? value : NaN));
}

/** The rows whose x and y are present and within their limits, less those that are flagged. */
export function vectorView(
  x: Values,
  y: Values,
  options: VectorViewOptions = {},
): { x: Float64Array; y: Float64Array } {
  checkOptionNames('vectorView', options, ['xRange', 'yRange', 'flags']);
  const { xRange = EVERYTHING, yRange = EVERYTHING, flags } = options;
  const isXWithin = within('vectorView', 'xRange', xRange);
  const isYWithin = within('vectorView', 'yRange', yRange);
  const [xs, ys] = pairedSamples('vectorView', { x, y });
  const marks = flags === undefined ? undefined : pairedSamples('vectorView', { x, flags })[1];
  return selectRows(
    { x: xs, y: ys },
    (row) => isXWithin(xs[row]) && isYWithin(ys[row]) && (!marks || marks[row] === 0),
  );
}
