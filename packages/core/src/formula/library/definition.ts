import type { FormulaValue } from '../syntax/tree';

/** What a formula can learn of the program that runs it. */
export interface Host {
  readonly args: readonly string[];
  readonly pathSeparator: string;
  readonly random: { next(): number; seed(seed: number): void };
}

/** A pure function of numbers, which can therefore run over whole columns. */
export interface NumericFunction {
  of: (...operands: number[]) => number;
  /** Its derivative by each operand in turn, as a formula in `u` and `v`; `null` if there is none. */
  slopes: readonly (string | null)[];
}

/** A function of strings, or one with an effect. */
export interface GeneralFunction {
  arity: readonly [least: number, most: number];
  call: (operands: FormulaValue[], host: Host) => FormulaValue;
}

export function numeric(
  of: NumericFunction['of'],
  ...slopes: NumericFunction['slopes']
): NumericFunction {
  return { of, slopes };
}
