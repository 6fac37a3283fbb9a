/** What `findBin` needs to guess a value's bin. */
export function indexBins(edges: Float64Array): { low: number; binsPerUnit: number } {
  const count = edges.length - 1;
  return { low: edges[0], binsPerUnit: count / (edges[count] - edges[0]) };
}

function search(edges: Float64Array, value: number): number {
  let low = 0;
  let high = edges.length - 2;
  if (!(Number.isFinite(value) && value >= edges[0] && value <= edges[high + 1])) return -1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (value >= edges[middle]) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * A value's bin, or −1 if it is outside or not finite. It is decided against the edges themselves:
 * [a, b), with the last one closed.
 */
export function findBin(
  value: number,
  edges: Float64Array,
  low: number,
  binsPerUnit: number,
): number {
  // With even bins this guess is nearly always right.
  const guess = ((value - low) * binsPerUnit) | 0;
  const isRight =
    guess >= 0 &&
    guess < edges.length - 1 &&
    value >= edges[guess] &&
    value > -Infinity &&
    value < edges[guess + 1];
  return isRight ? guess : search(edges, value);
}
