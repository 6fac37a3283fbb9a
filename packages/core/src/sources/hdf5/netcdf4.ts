import { type ArrayDescription, product } from '../binary/array-field';
import type { DatasetEntry } from './catalogue';

// What NetCDF-4 means beyond what its HDF5 datasets say.

/** The length of each dimension that is some variable's first, by the path of its scale. */
export function longestAlong(datasets: readonly DatasetEntry[]): Map<string | undefined, number> {
  const lengths = new Map<string | undefined, number>();
  for (const { scales, metadata } of datasets) {
    const [scale] = scales;
    if (scale) lengths.set(scale, Math.max(lengths.get(scale) ?? 0, metadata.shape?.[0] ?? 0));
  }
  return lengths;
}

/** A variable's dataset ends at its last record that was written. The others are missing. */
function padded(array: ArrayDescription, length: number): ArrayDescription {
  const stored = product(array.shape);
  return {
    ...array,
    shape: [length, ...array.shape.slice(1)],
    async read({ start, end, signal }) {
      const values = new Float64Array(end - start).fill(NaN);
      if (start >= stored) return values;
      values.set((await array.read({ start, end: Math.min(end, stored), signal })) as Float64Array);
      return values;
    },
  };
}

/** The last dimension of characters is the length of each text. */
function joined(array: ArrayDescription): ArrayDescription {
  const length = array.shape[array.shape.length - 1];
  return {
    ...array,
    shape: array.shape.slice(0, -1),
    async read({ start, end, signal }) {
      const letters = (await array.read({
        start: start * length,
        end: end * length,
        signal,
      })) as string[];
      // A blank by itself was taken for padding.
      const textAt = (i: number): string =>
        letters
          .slice(i * length, (i + 1) * length)
          .map((letter) => letter || ' ')
          .join('')
          .trimEnd();
      return Array.from({ length: end - start }, (_, i) => textAt(i));
    },
  };
}

export function asVariable(
  array: ArrayDescription,
  { metadata }: DatasetEntry,
  length = 0,
): ArrayDescription {
  if (array.shape.length === 0) return array;
  if (array.columnKind === 'category') return metadata.size === 1 ? joined(array) : array;
  return length > array.shape[0] ? padded(array, length) : array;
}
