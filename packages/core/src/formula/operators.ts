import type { BinaryOperator, FormulaValue, UnaryOperator } from './syntax/tree';
import { isTrue, joinText, toNumber, toText } from './values';

const WORD = 2 ** 32;

/** C's `pow`, which NumPy follows. JavaScript's gives NaN for 1 to a missing or infinite power. */
export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  return base ** exponent;
}

/** On the whole parts, in two's complement, with all 53 bits that a double holds. */
function bitwise(combine: (a: number, b: number) => number): (a: number, b: number) => number {
  return (a, b) => {
    if (!Number.isFinite(a) || !Number.isFinite(b)) return NaN;
    const high = combine(Math.floor(Math.trunc(a) / WORD), Math.floor(Math.trunc(b) / WORD));
    return high * WORD + (combine(a, b) >>> 0);
  };
}

/** Each operator on numbers, with 1 for true and 0 for false. */
export const ON_NUMBERS: Record<BinaryOperator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': power,
  '&': /* @__PURE__ */ bitwise((a, b) => a & b),
  '|': /* @__PURE__ */ bitwise((a, b) => a | b),
  '<': (a, b) => Number(a < b),
  '<=': (a, b) => Number(a <= b),
  '>': (a, b) => Number(a > b),
  '>=': (a, b) => Number(a >= b),
  '==': (a, b) => Number(a === b),
  '!=': (a, b) => Number(a !== b),
  and: (a, b) => (a && b ? 1 : 0),
  or: (a, b) => (a || b ? 1 : 0),
  xor: (a, b) => Number(Boolean(a) !== Boolean(b)),
  nor: (a, b) => (a || b ? 0 : 1),
  nand: (a, b) => (a && b ? 0 : 1),
};

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
const LOGIC = ['and', 'or', 'xor', 'nor', 'nand'];

function givesBoolean(operator: BinaryOperator): boolean {
  return COMPARISONS.includes(operator) || LOGIC.includes(operator);
}

/** The operator on any two values. Strings are joined by `+`, and compare by their characters. */
export function binaryFunction(
  operator: BinaryOperator,
): (a: FormulaValue, b: FormulaValue) => FormulaValue {
  const onNumbers = ON_NUMBERS[operator];
  if (operator === '+')
    return (a, b) => (typeof a === 'string' ? joinText(a, toText(b)) : toNumber(a) + toNumber(b));
  if (!givesBoolean(operator)) return (a, b) => onNumbers(toNumber(a), toNumber(b));

  const takesStrings = COMPARISONS.includes(operator);
  return (a, b) => {
    if (typeof a !== 'string' || !takesStrings) return onNumbers(toNumber(a), toNumber(b)) === 1;
    const other = toText(b);
    return onNumbers(Number(a > other), Number(a < other)) === 1;
  };
}

export const UNARY_FUNCTIONS: Record<UnaryOperator, (a: FormulaValue) => FormulaValue> = {
  '+': toNumber,
  '-': (a) => -toNumber(a),
  not: (a) => !isTrue(a),
};
