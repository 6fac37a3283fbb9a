import type { FullGrid } from '../arrays/grid';

function isSamePoint(points: Float64Array, a: number, b: number): boolean {
  return points[a] === points[b] && points[a + 1] === points[b + 1];
}

/**
 * A line without its repeated points and its spurs, which go out and come back the same way. Both
 * arise where a level equals a sample. `undefined` if nothing else is left.
 */
export function removeStubs(given: readonly number[], isClosed: boolean): Float64Array | undefined {
  const points = new Float64Array(given.length);
  let end = 0;
  for (let at = 0; at < given.length; at += 2) {
    points[end] = given[at];
    points[end + 1] = given[at + 1];
    if (end >= 2 && isSamePoint(points, end, end - 2)) continue;
    end += end >= 4 && isSamePoint(points, end, end - 4) ? -2 : 2;
  }

  // A closed line may begin on a spur.
  let start = 0;
  while (isClosed && end - start >= 6 && isSamePoint(points, start + 2, end - 4)) {
    start += 2;
    end -= 2;
  }
  if (end - start < 4) return undefined;
  return end - start === points.length ? points : points.slice(start, end);
}

/** Turns positions in samples into the grid's coordinates, in place. */
export function placeOnGrid(points: Float64Array, { x0, y0, dx, dy }: FullGrid): Float64Array {
  for (let at = 0; at < points.length; at += 2) {
    points[at] = x0 + points[at] * dx;
    points[at + 1] = y0 + points[at + 1] * dy;
  }
  return points;
}

/** Whether a closed line has an inside, by the shoelace formula. */
export function enclosesArea(ring: Float64Array): boolean {
  let twiceArea = 0;
  for (let at = 2; at < ring.length; at += 2) {
    twiceArea += (ring[at] - ring[at - 2]) * (ring[at + 1] + ring[at - 1] - 2 * ring[1]);
  }
  return twiceArea !== 0;
}
