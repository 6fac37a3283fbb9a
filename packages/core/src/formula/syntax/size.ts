import { formulaError } from '../formula-error';
import { childrenOf, type Expression } from './tree';

export const MAX_LENGTH = 100_000;
/** Evaluation recurses, so this keeps any formula far from the end of the stack. */
export const MAX_DEPTH = 500;
/** Only a derivative can be this large, as its terms repeat those of the formula. */
const MAX_NODES = 1_000_000;

const sizes = new WeakMap<Expression, { depth: number; nodes: number }>();

export function tooDeep(position: number): Error {
  return formulaError(
    position,
    `this is nested more than ${MAX_DEPTH} deep. Give parts of it names, as in a = …; b = ….`,
    'limit-exceeded',
  );
}

/** Passes on a new node whose children were checked before it, unless it is too deep or too large. */
export function checked<Node extends Expression>(node: Node): Node {
  let depth = 1;
  let nodes = 1;
  for (const child of childrenOf(node)) {
    const size = sizes.get(child) ?? { depth: 1, nodes: 1 };
    depth = Math.max(depth, size.depth + 1);
    nodes += size.nodes;
  }
  if (depth > MAX_DEPTH) throw tooDeep(node.position);
  checkTotalNodes(nodes, node.position);
  sizes.set(node, { depth, nodes });
  return node;
}

export function nodeCount(node: Expression): number {
  return sizes.get(node)?.nodes ?? 1;
}

export function checkTotalNodes(count: number, position: number): void {
  if (count > MAX_NODES)
    throw formulaError(position, `this has more than ${MAX_NODES} terms.`, 'limit-exceeded');
}
