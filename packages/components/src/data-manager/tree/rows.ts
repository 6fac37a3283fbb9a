import { kindText, unitOf } from './describe';
import type { TreeNode } from './nodes';

/** A node that is on show. */
export interface Row {
  node: TreeNode;
  level: number;
  parentId: string | undefined;
  /** Among its siblings, from 1. */
  position: number;
  siblingCount: number;
  /** `undefined` for a leaf. */
  isExpanded: boolean | undefined;
}

/** The nodes whose name, kind or unit holds `query`, under their parents. */
export function searched(nodes: readonly TreeNode[], query: string): readonly TreeNode[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return nodes;
  return nodes.flatMap((node) => {
    const texts = [node.label, kindText(node), unitOf(node) ?? ''];
    if (node.type !== 'group' && texts.some((text) => text.toLowerCase().includes(wanted)))
      return node;
    const children = searched(node.children, query);
    return children.length > 0 ? { ...node, children } : [];
  });
}

export function rowsOf(nodes: readonly TreeNode[], isOpen: (node: TreeNode) => boolean): Row[] {
  const rows: Row[] = [];
  function add(siblings: readonly TreeNode[], level: number, parentId?: string): void {
    for (const [index, node] of siblings.entries()) {
      const isExpanded = node.children.length > 0 ? isOpen(node) : undefined;
      const place = { position: index + 1, siblingCount: siblings.length };
      rows.push({ node, level, parentId, isExpanded, ...place });
      if (isExpanded) add(node.children, level + 1, node.id);
    }
  }
  add(nodes, 1);
  return rows;
}
