const NUMBER = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|Infinity)$/i;

/** The number that was typed: `undefined` for none, and NaN for what is not one. */
export function parseNumber(typed: string): number | undefined {
  const text = typed.trim().replaceAll('−', '-');
  if (text === '') return undefined;
  return NUMBER.test(text) ? Number(text) : NaN;
}

export interface NumberLimits {
  min?: number;
  max?: number;
  integer?: boolean;
}

/** What is wrong with a number, if anything is. */
export function numberProblem(
  value: number | undefined,
  { min = -Infinity, max = Infinity, integer }: NumberLimits,
): string | undefined {
  if (value === undefined) return undefined;
  if (Number.isNaN(value)) return 'Enter a number, such as 2.5 or 1e-9.';
  if (integer && !Number.isInteger(value)) return 'Enter a whole number.';
  if (value < min) return `Enter ${min} or more.`;
  return value > max ? `Enter ${max} or less.` : undefined;
}
