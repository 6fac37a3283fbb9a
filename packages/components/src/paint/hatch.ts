import { checkChoice } from '@graticule/core/internal';
import type { Box } from './painter';

/** Each family of lines is a·x + b·y = constant, given as [a, b]. */
const FAMILIES = {
  diagonal: [[1, 1]],
  antidiagonal: [[1, -1]],
  cross: [
    [1, 1],
    [1, -1],
  ],
  horizontal: [[0, 1]],
  vertical: [[1, 0]],
  grid: [
    [0, 1],
    [1, 0],
  ],
};

/** The patterns of lines that can fill a shape. */
export type Hatch = keyof typeof FAMILIES;

const STRAIGHT_SPACING = 5;
const SLANTED_SPACING = 7;

/** The lines that hatch a box, as a polyline. They lie on one lattice, so neighbouring shapes match. */
export function hatchLines(hatch: Hatch, { left, top, width, height }: Box): number[] {
  checkChoice('A fill', 'hatch', hatch, Object.keys(FAMILIES));
  const right = left + width;
  const bottom = top + height;
  const points: number[] = [];
  for (const [a, b] of FAMILIES[hatch]) {
    const spacing = a * b === 0 ? STRAIGHT_SPACING : SLANTED_SPACING;
    const least = a * left + Math.min(b * top, b * bottom);
    const greatest = a * right + Math.max(b * top, b * bottom);
    for (let at = Math.floor(least / spacing) * spacing + 0.5; at <= greatest; at += spacing) {
      if (a === 0) points.push(left, at, right, at, NaN, NaN);
      else points.push(at - b * top, top, at - b * bottom, bottom, NaN, NaN);
    }
  }
  return points;
}
