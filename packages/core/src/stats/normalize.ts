export const NORMALIZATIONS = ['count', 'fraction', 'percent', 'peak', 'density'] as const;

/** A `fraction` is of the values that fell in any bin. `peak` makes the highest bin 1. */
export type Normalization = (typeof NORMALIZATIONS)[number];

function divisorFor(counts: Float64Array, total: number, normalization: Normalization): number {
  switch (normalization) {
    case 'count':
      return 1;
    case 'percent':
      return total / 100;
    case 'peak':
      return counts.reduce((highest, count) => Math.max(highest, count), 0);
    default:
      return total;
  }
}

/** With nothing counted, every value is 0. A cumulative density is the distribution function. */
export function normalizeCounts(
  counts: Float64Array,
  normalization: Normalization,
  isCumulative: boolean,
  sizeOf: (bin: number) => number,
): Float64Array {
  let total = 0;
  const shown = counts.map((count) => {
    total += count;
    return isCumulative ? total : count;
  });
  const divisor = divisorFor(shown, total, normalization);
  const isPerSize = normalization === 'density' && !isCumulative;
  return shown.map((value, bin) =>
    value === 0 ? 0 : value / divisor / (isPerSize ? sizeOf(bin) : 1),
  );
}
