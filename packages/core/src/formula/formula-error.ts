import { describe } from '../errors/describe';
import { type ErrorCode, GraticuleError } from '../errors/graticule-error';
import { suggest } from '../errors/suggest';

/** `position` counts from 0, and the message from 1, as an editor does. */
export function formulaError(
  position: number,
  problem: string,
  code: ErrorCode = 'invalid-formula',
): GraticuleError {
  return new GraticuleError(code, `formula, at character ${position + 1}: ${problem}`, {
    position,
  });
}

export function unknownInFormula(
  position: number,
  noun: string,
  name: string,
  known: readonly string[],
): GraticuleError {
  return formulaError(
    position,
    `there is no ${noun} ${describe(name)}. ${suggest(name, known)}`,
    'unknown-name',
  );
}

/** Puts a position on what an operator or a function threw, unless it has one. */
export function locate(cause: unknown, position: number, subject: string): GraticuleError {
  if (cause instanceof GraticuleError && cause.position !== undefined) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  const code = cause instanceof GraticuleError ? cause.code : 'invalid-formula';
  return new GraticuleError(code, `formula, at character ${position + 1}: ${subject}: ${reason}`, {
    position,
    cause,
  });
}
