import type { Column } from '@graticule/core';

/** For a column of categories, the edges of one bin about each. */
export function categoryBins(column: Column | undefined): number[] | undefined {
  const count = column?.categories?.length;
  return count ? Array.from({ length: count + 1 }, (_, edge) => edge - 0.5) : undefined;
}
