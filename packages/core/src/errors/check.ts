import { describe } from './describe';
import { GraticuleError } from './graticule-error';
import { suggest } from './suggest';

/** The error for an option whose `value` is not what is `expected`. */
export function invalidOption(
  where: string,
  option: string,
  value: unknown,
  expected: string,
): GraticuleError {
  const message = `${where}: ${option} is ${describe(value)}, but must be ${expected}.`;
  return new GraticuleError('invalid-option', message);
}

/** Refuses a misspelt option, which would otherwise be ignored in silence. */
export function checkOptionNames(where: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalidOption(where, 'the options argument', options, 'an object');
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    const message = `${where}: there is no option ${describe(name)}. ${suggest(name, known)}`;
    throw new GraticuleError('invalid-option', message);
  }
}

/** Throws an `invalid-option` error, with the nearest choice, unless `value` is among `choices`. */
export function checkChoice(
  where: string,
  option: string,
  value: unknown,
  choices: readonly string[],
): void {
  if (typeof value === 'string' && choices.includes(value)) return;
  const hint = suggest(String(value), choices);
  throw new GraticuleError(
    'invalid-option',
    `${where}: ${option} cannot be ${describe(value)}. ${hint}`,
  );
}

/** Throws an `invalid-option` error unless `value` is a finite number above zero. */
export function checkPositive(where: string, option: string, value: unknown): void {
  if (typeof value === 'number' && value > 0 && value < Infinity) return;
  throw invalidOption(where, option, value, 'a finite number above 0');
}

export function checkFinite(where: string, option: string, value: unknown): void {
  if (!Number.isFinite(value)) throw invalidOption(where, option, value, 'a finite number');
}

export function checkInteger(
  where: string,
  option: string,
  value: unknown,
  min: number,
  max = Infinity,
): void {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return;
  const range = max === Infinity ? `of ${min} or more` : `from ${min} to ${max}`;
  throw invalidOption(where, option, value, `a whole number ${range}`);
}

export function checkType(
  where: string,
  option: string,
  value: unknown,
  type: 'boolean' | 'string' | 'number' | 'function',
): void {
  if (typeof value !== type) throw invalidOption(where, option, value, `a ${type}`);
}

/** An open range may have infinite ends. */
export function checkRange(
  where: string,
  option: string,
  value: unknown,
  { isOpen = false } = {},
): void {
  const isEnd = (end: unknown): boolean =>
    typeof end === 'number' && (isOpen || Number.isFinite(end));
  const isPair = Array.isArray(value) && value.length === 2 && value.every(isEnd);
  if (isPair && value[0] <= value[1]) return;
  const shown = Array.isArray(value)
    ? `[${value.slice(0, 4).map(describe).join(', ')}]`
    : describe(value);
  throw new GraticuleError(
    'invalid-option',
    `${where}: ${option} is ${shown}, but must be two ${isOpen ? '' : 'finite '}numbers, the lower first.`,
  );
}
