import { parseDateText } from './date-text';
import { isMissing, parseNumberText } from './number-text';

export type CellKind = 'number' | 'time' | 'text' | 'missing';

export function classify(cell: string): CellKind {
  if (parseNumberText(cell, '.') !== undefined) return 'number';
  if (isMissing(cell)) return 'missing';
  return parseDateText(cell) ? 'time' : 'text';
}

/** Whether a cell holds a number or a time. */
export function isValue(cell: string): boolean {
  const kind = classify(cell);
  return kind === 'number' || kind === 'time';
}
