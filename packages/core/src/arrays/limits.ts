import { checkInteger } from '../errors/check';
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
