import { emptyEnvelope, type Envelope, type EnvelopeOptions } from '../../stats/envelope';
import { binGroups } from './binning';
import type { SqlColumn } from './columns';
import type { Query } from './sql';

interface Curve {
  x: SqlColumn;
  y: SqlColumn;
  run: (query: Query) => Promise<number[][]>;
}

/** `aggregates` gives a bucket's count of present values, and its first, least, greatest and last. */
async function aggregate(
  { x, run }: Curve,
  options: EnvelopeOptions,
  aggregates: string[],
): Promise<Envelope> {
  const result = emptyEnvelope('envelope', options);
  for (const { start, range, where, index } of binGroups(x.value, result.edges)) {
    const rows = await run({
      select: [index, 'count()', ...aggregates],
      where: [x.within(...range), ...where],
      rest: `GROUP BY ${index}`,
    });
    for (const [place, rowCount, count, first, min, max, last] of rows) {
      const bucket = start + place;
      result.count[bucket] = count;
      result.missing[bucket] = rowCount - count;
      if (count === 0) continue;
      result.first[bucket] = first;
      result.min[bucket] = min;
      result.max[bucket] = max;
      result.last[bucket] = last;
    }
  }
  return result;
}

export function remoteEnvelope(curve: Curve, options: EnvelopeOptions): Promise<Envelope> {
  const { order } = curve.x;
  const y = curve.y.value;
  const isPresent = `isFinite(${y})`;
  return aggregate(curve, options, [
    `countIf(${isPresent})`,
    `argMinIf(${y}, ${order}, ${isPresent})`,
    `minIf(${y}, ${isPresent})`,
    `maxIf(${y}, ${isPresent})`,
    `argMaxIf(${y}, ${order}, ${isPresent})`,
  ]);
}

/** Spares the server a condition in each aggregate. `undefined` if a sum shows a missing value. */
export async function envelopeIfComplete(
  curve: Curve,
  options: EnvelopeOptions,
): Promise<Envelope | undefined> {
  const { order } = curve.x;
  const y = curve.y.value;
  const result = await aggregate(curve, options, [
    `count() * isFinite(sum(${y}))`,
    `argMin(${y}, ${order})`,
    `min(${y})`,
    `max(${y})`,
    `argMax(${y}, ${order})`,
  ]);
  return result.missing.some((count) => count > 0) ? undefined : result;
}
