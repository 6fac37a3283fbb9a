import { countOf } from '../../errors/describe';
import { mean, stdDev } from '../../stats/moments';
import { interpolate } from '../interpolation/interpolate';
import { notEnoughData } from '../samples';

/** A rise counts only from this many deviations below the mean to as many above, so noise adds none. */
const HYSTERESIS = 0.25;

/** The fractional rows at which a wave rises through its mean. */
function risingCrossings(wave: Float64Array): number[] {
  const middle = mean(wave);
  const margin = HYSTERESIS * stdDev(wave);
  const crossings: number[] = [];
  let wasLow = false;
  let latest = NaN;
  for (let row = 1; row < wave.length; row++) {
    const [before, after] = [wave[row - 1] - middle, wave[row] - middle];
    if (before < -margin) wasLow = true;
    if (before <= 0 && after > 0) latest = row - after / (after - before);
    if (wasLow && after > margin) {
      crossings.push(latest);
      wasLow = false;
    }
  }
  return crossings;
}

/** At each row, the cycles that a wave of any shape has made since it first rose through its mean. */
export function cyclesOf(where: string, wave: Float64Array): Float64Array {
  const crossings = risingCrossings(wave);
  if (crossings.length < 2) {
    const found = `${countOf(crossings.length, 'rising edge')} in its reference`;
    throw notEnoughData(where, found, 'at least 2');
  }
  const cycles = crossings.map((_, cycle) => cycle);
  const rows = wave.map((_, row) => row);
  return interpolate(crossings, cycles, rows, { extrapolate: true });
}
