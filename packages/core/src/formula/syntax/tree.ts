/** What a formula evaluates to. */
export type FormulaValue = number | boolean | string;

export type BinaryOperator =
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '^'
  | '&'
  | '|'
  | '<'
  | '<='
  | '>'
  | '>='
  | '=='
  | '!='
  | 'and'
  | 'or'
  | 'xor'
  | 'nor'
  | 'nand';

export type UnaryOperator = '+' | '-' | 'not';

/** `position` is where the node's own token begins in the formula's text. */
export type Expression = { position: number } & (
  | { type: 'literal'; value: FormulaValue }
  /** `a`, or if `isReference`, `[a]`. */
  | { type: 'name'; name: string; isReference: boolean }
  /** `[name[index]]`. */
  | { type: 'sample'; name: string; index: Expression }
  | { type: 'unary'; operator: UnaryOperator; operand: Expression }
  | { type: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  | { type: 'call'; name: string; operands: Expression[] }
);

export type NodeOf<Type extends Expression['type']> = Extract<Expression, { type: Type }>;

export interface Statement {
  /** The name that is assigned, if any. */
  target: string | undefined;
  value: Expression;
}

/** A formula's statements, of which the last gives its value. */
export type Program = readonly Statement[];

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.type) {
    case 'sample':
      return [node.index];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'call':
      return node.operands;
    default:
      return [];
  }
}

/** Visits a node and all below it, in the order of the text. */
export function walk(node: Expression, visit: (node: Expression) => void): void {
  visit(node);
  for (const child of childrenOf(node)) walk(child, visit);
}
