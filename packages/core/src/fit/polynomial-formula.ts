import type { Expression, Program } from '../formula/syntax/tree';
import { centredPowers } from './centred-powers';
import type { Model } from './model';

/** The operands of a chain of one operator, such as the terms of a + b + c. */
function operandsOf(node: Expression, operator: '+' | '*'): Expression[] {
  if (node.type !== 'binary' || node.operator !== operator) return [node];
  return [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)];
}

function isName(node: Expression, name: string): boolean {
  return node.type === 'name' && node.name === name;
}

/** k for xᵏ, and NaN for anything else. */
function powerOfX(node: Expression): number {
  if (isName(node, 'x')) return 1;
  if (node.type !== 'binary' || node.operator !== '^' || !isName(node.left, 'x')) return NaN;
  return node.right.type === 'literal' ? Number(node.right.value) : NaN;
}

/** k if the term is the parameter times xᵏ, and NaN if not. */
function powerBeside(parameter: string, term: Expression): number {
  const factors = operandsOf(term, '*');
  const others = factors.filter((factor) => !isName(factor, parameter));
  if (others.length !== factors.length - 1) return NaN;
  return others.reduce((sum, factor) => sum + powerOfX(factor), 0);
}

/**
 * The basis of `polynomial`, for a formula that spells one out with its terms in any order. Powers
 * of x that are rounded to doubles would cost a high order half its digits.
 */
export function polynomialBasis(program: Program, parameters: readonly string[]): Model['basis'] {
  if (program.length > 1 || parameters.length < 2 || parameters.includes('x')) return undefined;
  const terms = operandsOf(program[0].value, '+');
  const powers = parameters.map((name) =>
    terms.map((term) => powerBeside(name, term)).find(Number.isInteger),
  );
  const isWhole = terms.length === powers.length && powers.every((_, k) => powers.includes(k));
  if (!isWhole) return undefined;

  return (domain) => {
    const basis = centredPowers(powers.length, domain);
    return { ...basis, toParameters: powers.map((power) => basis.toParameters[power ?? 0]) };
  };
}
