import { levelOf, PREFIX_LEVEL } from './precedence';
import type { Expression, FormulaValue, Program } from './tree';

const ATOM_LEVEL = Infinity;

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

function printLiteral(value: FormulaValue): string {
  if (typeof value === 'string') return quote(value);
  if (Number.isNaN(value)) return '(0 / 0)';
  return String(value).replace('Infinity', '1e999');
}

function levelOfNode(node: Expression): number {
  if (node.type === 'binary') return levelOf(node.operator);
  const isNegative = node.type === 'literal' && typeof node.value === 'number' && node.value < 0;
  return node.type === 'unary' || isNegative ? PREFIX_LEVEL : ATOM_LEVEL;
}

function printReference(name: string): string {
  return /^$|^[\s"=]|[[\]]|\s$/.test(name) ? quote(name) : name;
}

function printWithin(node: Expression, leastLevel: number): string {
  return levelOfNode(node) < leastLevel ? `(${printExpression(node)})` : printExpression(node);
}

function printExpression(node: Expression): string {
  switch (node.type) {
    case 'literal':
      return printLiteral(node.value);
    case 'name':
      return node.isReference ? `[${printReference(node.name)}]` : node.name;
    case 'sample':
      return `[${printReference(node.name)}[${printExpression(node.index)}]]`;
    case 'call':
      return `${node.name}(${node.operands.map(printExpression).join(', ')})`;
    case 'unary':
      return (
        (node.operator === 'not' ? 'not ' : node.operator) + printWithin(node.operand, PREFIX_LEVEL)
      );
    case 'binary': {
      const level = levelOf(node.operator);
      if (node.operator === '^')
        return `${printWithin(node.left, level + 1)}^${printWithin(node.right, level)}`;
      return `${printWithin(node.left, level)} ${node.operator} ${printWithin(node.right, level + 1)}`;
    }
  }
}

/** Text that parses to the same formula, with only the brackets that it needs. */
export function print(program: Program): string {
  const statements = program.map(
    ({ target, value }) => (target === undefined ? '' : `${target} = `) + printExpression(value),
  );
  return statements.join('; ');
}
