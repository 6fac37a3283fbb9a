import { bridgeHoles } from '../../arrays/bridge-holes';
import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import { checkOptionNames, checkRange, invalidOption } from '../../errors/check';

/** The options of `unwind`. */
export interface UnwindOptions {
  /** Where the values wrap. Default `[0, 360]`. */
  range?: readonly [min: number, max: number];
  /** A step of more than this fraction of the range is a wrap. Default 0.5. */
  jump?: number;
}

/**
 * Undoes the wrapping of an angle or a counter, as `numpy.unwrap`. A value outside the range repeats
 * the one before. Holes are bridged once it is unwound, so that a wrap within one is not lost.
 */
export function unwind(values: Values, options: UnwindOptions = {}): Float64Array {
  checkOptionNames('unwind', options, ['range', 'jump']);
  const { range = [0, 360], jump = 0.5 } = options;
  checkRange('unwind', 'range', range);
  const [min, max] = range;
  if (max === min)
    throw invalidOption('unwind', 'the end of range', max, `above its start, ${min}`);
  if (typeof jump !== 'number' || !(jump > 0 && jump <= 1)) {
    throw invalidOption('unwind', 'jump', jump, 'a fraction above 0, and at most 1');
  }

  const turn = max - min;
  let previous = NaN;
  let turns = 0;
  const unwound = samplesOf('unwind', 'values', values).map((value) => {
    if (!Number.isFinite(value)) return NaN;
    if (value >= min && value <= max) {
      if (Math.abs(value - previous) > jump * turn) turns -= Math.sign(value - previous);
      previous = value;
    }
    return previous + turns * turn;
  });
  return bridgeHoles(unwound) ?? unwound;
}
