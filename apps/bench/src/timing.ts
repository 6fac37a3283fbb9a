export const REPEATS = 7;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export interface Timing {
  ms: number;
  /** A number that depends on the whole result, by which contestants are seen to agree. */
  checksum: number;
}

/** The median time of `run`, after one call to warm up. */
export async function time(run: () => number | Promise<number>): Promise<Timing> {
  const checksum = await run();
  const times: number[] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    globalThis.gc?.();
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return { ms: median(times), checksum };
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}
