import { bridgeHoles } from '../arrays/bridge-holes';
import type { Values } from '../arrays/column';
import { checkSameLengths } from '../arrays/pair-rows';
import { samplesOf } from '../arrays/values';
import { GraticuleError } from '../errors/graticule-error';

/** The samples with their holes bridged, for reading only. If all are missing, all are NaN. */
export function bridgedSamples(where: string, name: string, values: Values): Float64Array {
  const samples = samplesOf(where, name, values);
  return bridgeHoles(samples) ?? new Float64Array(samples.length).fill(NaN);
}

/** The samples of inputs that must be equally long, in the order given. */
export function pairedSamples(where: string, inputs: Record<string, Values>): Float64Array[] {
  const entries = Object.entries(inputs).map(
    ([name, values]) => [name, samplesOf(where, name, values)] as const,
  );
  checkSameLengths(where, entries);
  return entries.map(([, samples]) => samples);
}

export interface Points {
  x: Float64Array;
  y: Float64Array;
}

/** A copy of the rows that pass a test. */
export function selectRows({ x, y }: Points, isKept: (row: number) => boolean): Points {
  const kept = { x: new Float64Array(x.length), y: new Float64Array(x.length) };
  let count = 0;
  for (let row = 0; row < x.length; row++) {
    if (!isKept(row)) continue;
    kept.x[count] = x[row];
    kept.y[count++] = y[row];
  }
  return count === x.length ? kept : { x: kept.x.slice(0, count), y: kept.y.slice(0, count) };
}

/** A copy of the rows in which both of two named inputs are finite. */
export function completePoints(where: string, inputs: Record<string, Values>): Points {
  const [x, y] = pairedSamples(where, inputs);
  return selectRows({ x, y }, (row) => Number.isFinite(x[row]) && Number.isFinite(y[row]));
}

/** In rising order of x, which has no NaN. Equal ones keep their order. */
export function sortedPoints({ x, y }: Points): Points {
  if (x.every((value, row) => row === 0 || value >= x[row - 1])) return { x, y };
  const order = new Int32Array(x.length).map((_, row) => row).sort((a, b) => x[a] - x[b]);
  return { x: x.map((_, i) => x[order[i]]), y: y.map((_, i) => y[order[i]]) };
}

/** `found` and `needed` complete "the data has …" and "it needs …". */
export function notEnoughData(where: string, found: string, needed: string): GraticuleError {
  return new GraticuleError(
    'not-enough-data',
    `${where}: the data has ${found}; it needs ${needed}.`,
  );
}
