import { product } from '../binary/array-field';

/** A box in an array: where it begins along each dimension, and how far it goes. */
export interface Block {
  offset: number[];
  count: number[];
}

/** The fewest boxes that hold, in order, just the items from `start` up to `end` of an array. */
export function blocksOf(shape: readonly number[], start: number, end: number): Block[] {
  if (start >= end) return [];
  if (shape.length === 0) return [{ offset: [], count: [] }];
  const inner = shape.slice(1);
  const size = product(inner);
  const within = (index: number, from: number, to: number): Block[] =>
    blocksOf(inner, from - index * size, to - index * size).map(({ offset, count }) => ({
      offset: [index, ...offset],
      count: [1, ...count],
    }));

  const firstWhole = Math.ceil(start / size);
  const endWhole = Math.floor(end / size);
  if (firstWhole > endWhole) return within(endWhole, start, end);
  const whole = {
    offset: [firstWhole, ...inner.map(() => 0)],
    count: [endWhole - firstWhole, ...inner],
  };
  return [
    ...within(firstWhole - 1, start, firstWhole * size),
    ...(endWhole > firstWhole ? [whole] : []),
    ...within(endWhole, endWhole * size, end),
  ];
}
