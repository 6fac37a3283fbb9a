export type Range = readonly [min: number, max: number];

/** The seconds that a table spans. */
export const DAY = 86_400;

/** Each lies within the one before, and none begins at a tile's edge. */
export const ZOOMS: readonly { name: string; range: Range }[] = [
  { name: 'zoom to a tenth', range: [30_000, 30_000 + DAY / 10] },
  { name: 'zoom to a thousandth', range: [34_567, 34_567 + DAY / 1000] },
];

/** A table, and the way to its server. */
export interface Source {
  url: string;
  table: string;
}
