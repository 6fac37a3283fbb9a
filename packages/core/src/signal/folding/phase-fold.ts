import type { Values } from '../../arrays/column';
import { checkFinite, checkOptionNames, checkPositive } from '../../errors/check';
import { completePoints, sortedPoints } from '../samples';

/** The options of `phaseFold`. */
export interface PhaseFoldOptions {
  /** In the unit of the times. */
  period: number;
  /** A time at which the phase is 0. Default 0. */
  origin?: number;
}

/** Each complete row's phase, the fractional part of (time − origin)/period, and its value, by rising phase. */
export function phaseFold(
  time: Values,
  values: Values,
  options: PhaseFoldOptions,
): { phase: Float64Array; values: Float64Array } {
  checkOptionNames('phaseFold', options, ['period', 'origin']);
  const { period, origin = 0 } = options;
  checkPositive('phaseFold', 'period', period);
  checkFinite('phaseFold', 'origin', origin);
  const points = completePoints('phaseFold', { time, values });
  const phases = points.x.map((at) => {
    // The remainder is exact, which keeps the phase of a timestamp.
    const turn = ((at - origin) % period) / period;
    return turn < 0 ? (turn + 1) % 1 : Math.abs(turn);
  });
  const { x, y } = sortedPoints({ x: phases, y: points.y });
  return { phase: x, values: y };
}
