const BUCKETS = 4096;
const SAMPLE_SIZE = 1000;
/** Fewer values than this are simply sorted. */
const LEAST_BUCKETED = 8192;

/** Where most of the data lies, judged from a sample, so that outliers do not crowd it together. */
function bulkOf(values: Float64Array): { low: number; scale: number } {
  if (values.length < LEAST_BUCKETED) return { low: 0, scale: 0 };
  // Steps of the golden ratio fall in with no period of the data.
  const picks = new Float64Array(SAMPLE_SIZE).map(
    (_, i) => values[Math.floor(((i * 0.618_033_988_75) % 1) * values.length)],
  );
  const sorted = picks.filter(Number.isFinite).sort();
  const margin = Math.floor(sorted.length / 100);
  const low = sorted[margin];
  const scale = BUCKETS / (sorted[sorted.length - 1 - margin] - low);
  return Number.isFinite(scale) ? { low, scale } : { low: 0, scale: 0 };
}

/** Never falls as the value rises, which is all that ranking needs. `BUCKETS` if it is not finite. */
function bucketOf(value: number, low: number, scale: number): number {
  const position = (value - low) * scale;
  if (position > 0 && position < BUCKETS) return position | 0;
  if (!Number.isFinite(value)) return BUCKETS;
  return position > 0 ? BUCKETS - 1 : 0;
}

function countBuckets(values: Float64Array, low: number, scale: number): Int32Array {
  const counts = new Int32Array(BUCKETS + 1);
  let i = 0;
  // In fours, for the same reason as in `histogram`.
  for (; i + 3 < values.length; i += 4) {
    const first = bucketOf(values[i], low, scale);
    const second = bucketOf(values[i + 1], low, scale);
    const third = bucketOf(values[i + 2], low, scale);
    const fourth = bucketOf(values[i + 3], low, scale);
    counts[first]++;
    counts[second]++;
    counts[third]++;
    counts[fourth]++;
  }
  for (; i < values.length; i++) counts[bucketOf(values[i], low, scale)]++;
  return counts.subarray(0, BUCKETS);
}

function gather(
  values: Float64Array,
  low: number,
  scale: number,
  isWanted: Uint8Array,
  into: Float64Array,
): void {
  let filled = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (isWanted[bucketOf(value, low, scale)] === 1) into[filled++] = value;
  }
}

/**
 * Finds the values of given ranks without sorting them all: one pass counts the values in buckets,
 * and a second gathers only the buckets in which the ranks fall. Those few are then sorted.
 */
export class Ranking {
  /** How many values are finite. */
  readonly count: number;
  readonly #values: Float64Array;
  readonly #isScratch: boolean;
  readonly #bulk: { low: number; scale: number };
  /** Bucket b holds the ranks from `ends[b − 1]` up to `ends[b]`. */
  readonly #ends: Int32Array;

  /** With `isScratch`, the values may be written over, and `at` can be called only once. */
  constructor(values: Float64Array, isScratch = false) {
    this.#values = values;
    this.#isScratch = isScratch;
    this.#bulk = bulkOf(values);
    const { low, scale } = this.#bulk;
    const ends =
      scale === 0
        ? Int32Array.of(values.reduce((n, value) => n + Number(Number.isFinite(value)), 0))
        : countBuckets(values, low, scale);
    for (let bucket = 1; bucket < ends.length; bucket++) ends[bucket] += ends[bucket - 1];
    this.#ends = ends;
    this.count = ends[ends.length - 1];
  }

  /** The values that would stand at these indices if the finite ones were sorted. */
  at(ranks: readonly number[]): number[] {
    const ends = this.#ends;
    const buckets = ranks.map((rank) => ends.findIndex((end) => end > rank));
    const isWanted = new Uint8Array(BUCKETS + 1);
    for (const bucket of buckets) isWanted[bucket] = 1;

    const skippedBefore = new Int32Array(ends.length);
    let skipped = 0;
    for (let bucket = 0; bucket < ends.length; bucket++) {
      skippedBefore[bucket] = skipped;
      if (isWanted[bucket] === 0) skipped += ends[bucket] - (bucket > 0 ? ends[bucket - 1] : 0);
    }

    const size = this.count - skipped;
    const gathered = this.#isScratch ? this.#values.subarray(0, size) : new Float64Array(size);
    gather(this.#values, this.#bulk.low, this.#bulk.scale, isWanted, gathered);
    gathered.sort();
    return ranks.map((rank, index) => gathered[rank - skippedBefore[buckets[index]]]);
  }
}
