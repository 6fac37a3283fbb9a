import { defaultedName, findCallee, type OwnFunctions } from './library/functions';
import { childrenOf, type Expression, type Program } from './syntax/tree';

/** One use of a name that the formula has not itself assigned by then. */
export interface FreeName {
  name: string;
  position: number;
  /** `a`; `[a]`; `[a[i]]`; or `setdefault(a, …)`, which does without it. */
  form: 'variable' | 'reference' | 'sample' | 'defaulted';
}

/** In the order of the text. */
export function freeNames(program: Program, own: OwnFunctions): FreeName[] {
  const found: FreeName[] = [];
  const assigned = new Set<string>();

  function visit(node: Expression): void {
    const { position } = node;
    if (node.type === 'call' && findCallee(node, own).kind === 'setdefault') {
      const name = defaultedName(node);
      if (!assigned.has(name)) found.push({ name, position, form: 'defaulted' });
      visit(node.operands[1]);
      assigned.add(name);
      return;
    }
    if (node.type === 'sample') found.push({ name: node.name, position, form: 'sample' });
    if (node.type === 'name' && (node.isReference || !assigned.has(node.name))) {
      found.push({ name: node.name, position, form: node.isReference ? 'reference' : 'variable' });
    }
    childrenOf(node).forEach(visit);
  }

  for (const { target, value } of program) {
    visit(value);
    if (target !== undefined) assigned.add(target);
  }
  return found;
}
