import { GraticuleError } from '@graticule/core';
import { checkChoice } from '@graticule/core/internal';

/** In stroke widths. */
const PATTERNS = {
  solid: [],
  dashed: [4, 2.5],
  dotted: [1, 2],
  'dash-dot': [5, 2, 1, 2],
  'dash-dot-dot': [5, 2, 1, 2, 1, 2],
};

/** A pattern's name, or the lengths of its dashes and gaps in CSS pixels. */
export type Dash = keyof typeof PATTERNS | readonly number[];

/** A finer pattern cannot be seen, and would take a browser without end. */
const LEAST_PERIOD = 0.5;
const THINNEST_PATTERN = 1.25;

export function dashLengths(dash: Dash | undefined, strokeWidth: number): readonly number[] {
  if (dash === undefined) return [];
  if (typeof dash !== 'object') {
    checkChoice('A line', 'dash', dash, Object.keys(PATTERNS));
    return PATTERNS[dash].map((length) => length * Math.max(THINNEST_PATTERN, strokeWidth));
  }
  if (!dash.every((length) => length >= 0 && length < Infinity)) {
    throw new GraticuleError(
      'invalid-option',
      `A line: dash is [${dash.join(', ')}], but must be lengths in pixels, such as [6, 3].`,
    );
  }
  return dash.reduce((sum, length) => sum + length, 0) < LEAST_PERIOD ? [] : dash;
}
