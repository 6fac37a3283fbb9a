import type { BinaryOperator } from './tree';

/** From loose to tight. `&` and `|` share the level of `+`, as in Kst. */
const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ['or', 'xor', 'nor'],
  ['and', 'nand'],
  ['<', '<=', '>', '>=', '==', '!='],
  ['+', '-', '&', '|'],
  ['*', '/', '%'],
  [],
  ['^'],
];

/** The level of prefix operators, which is the empty row above: -2^2 is −4. */
export const PREFIX_LEVEL = 5;

const SYNONYMS = new Map<string, BinaryOperator>([
  ['||', 'or'],
  ['&&', 'and'],
  ['mod', '%'],
]);

export function levelOf(operator: BinaryOperator): number {
  return LEVELS.findIndex((operators) => operators.includes(operator));
}

export function binaryOperator(text: string): BinaryOperator | undefined {
  const spelling = text.toLowerCase();
  return SYNONYMS.get(spelling) ?? LEVELS.flat().find((operator) => operator === spelling);
}
