import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import type { FormulaValue } from './syntax/tree';

const MAX_STRING_LENGTH = 10_000;

function wrongType(value: unknown, expected: string): GraticuleError {
  return new GraticuleError('invalid-formula', `expected ${expected}, but got ${describe(value)}.`);
}

/** Booleans count as 0 and 1. */
export function toNumber(value: FormulaValue): number {
  if (typeof value === 'string') throw wrongType(value, 'a number');
  return Number(value);
}

/** 0 is false, and so is NaN, which is missing. */
export function isTrue(value: FormulaValue): boolean {
  return Boolean(toNumber(value));
}

export function toText(value: FormulaValue): string {
  if (typeof value !== 'string') throw wrongType(value, 'a string');
  return value;
}

/** A few dozen doublings of a string would otherwise use up all memory. */
export function joinText(left: string, right: string): string {
  if (left.length + right.length <= MAX_STRING_LENGTH) return left + right;
  throw new GraticuleError(
    'limit-exceeded',
    `a joined string has at most ${MAX_STRING_LENGTH} characters.`,
  );
}

/** Checks what a caller's variable, getter or function gave. `null` is missing. */
export function fromCaller(value: unknown): FormulaValue {
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'string')
    return value;
  if (value === null) return NaN;
  throw wrongType(value, 'one number, boolean or string');
}
