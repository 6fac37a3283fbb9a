import { ON_NUMBERS } from './operators';
import { checked } from './syntax/size';
import type { Expression } from './syntax/tree';

export type Arithmetic = '+' | '-' | '*' | '/' | '^';

export function number(value: number, position: number): Expression {
  return { type: 'literal', value, position };
}

function numberIn(node: Expression): number | undefined {
  return node.type === 'literal' && typeof node.value === 'number' ? node.value : undefined;
}

export function isZero(node: Expression): boolean {
  return numberIn(node) === 0;
}

export function negative(operand: Expression): Expression {
  const { position } = operand;
  const value = numberIn(operand);
  if (value !== undefined) return number(0 - value, position);
  if (operand.type === 'unary' && operand.operator === '-') return operand.operand;
  return checked({ type: 'unary', operator: '-', operand, position });
}

/** Builds `left operator right`, without the zeros and ones that differentiating leaves everywhere. */
export function combine(left: Expression, operator: Arithmetic, right: Expression): Expression {
  const { position } = left;
  const [a, b] = [numberIn(left), numberIn(right)];
  if (a !== undefined && b !== undefined) return number(ON_NUMBERS[operator](a, b), position);

  const isSum = operator === '+' || operator === '-';
  if (b === (isSum ? 0 : 1)) return left;
  if (isSum && a === 0) return operator === '+' ? right : negative(right);
  if (operator === '*' && (a === 0 || b === 0)) return number(0, position);
  if (operator === '*' && a === 1) return right;
  if (operator === '*' && (a === -1 || b === -1)) return negative(a === -1 ? right : left);
  if (operator === '/' && a === 0) return left;
  if (operator === '^' && b === 0) return number(1, position);
  return checked({ type: 'binary', operator, left, right, position });
}
