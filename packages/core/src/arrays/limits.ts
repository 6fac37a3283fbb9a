import { checkInteger } from '../errors/check';
import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';

/** 2 GiB of doubles, about the most that a browser gives one array. */
export const MAX_LENGTH = 2 ** 28;

/** Refuses a length before anything of that size is allocated. */
export function checkLength(where: string, option: string, length: number): void {
  checkInteger(where, option, length, 0);
  if (length <= MAX_LENGTH) return;
  throw new GraticuleError(
    'limit-exceeded',
    `${where}: ${option} is ${length}, but an array holds at most ${MAX_LENGTH} values.`,
  );
}

export function checkIndex(where: string, option: string, index: number, length: number): void {
  if (Number.isInteger(index) && index >= 0 && index < length) return;
  const expected =
    length === 0 ? 'there are no values' : `must be a whole number from 0 to ${length - 1}`;
  throw new GraticuleError(
    'out-of-range',
    `${where}: ${option} is ${describe(index)}, but ${expected}.`,
  );
}

/** Checks the rows from `start` up to, but without, `end`. */
export function checkRows(where: string, start: number, end: number, length: number): void {
  checkIndex(where, 'start', start, length + 1);
  checkIndex(where, 'end', end, length + 1);
  if (start > end)
    throw new GraticuleError(
      'out-of-range',
      `${where}: start is ${start}, which is beyond the end, ${end}.`,
    );
}
