'use client';

import type { Source, Store, StoreItem } from '@graticule/core';
import { useStore } from '@graticule/hooks';
import { type ReactElement, useState } from 'react';
import type { Command } from '../controls/Menu';
import type { TreeNode } from './nodes';
import { only } from './selection';
import { TreeView } from './TreeView';
import { useTreeModel } from './use-tree-model';

/** An application's own entry in an item's menu. One output of a derived object is given as an item of its own. */
export interface ItemAction {
  label: string;
  /** Default: to every item. */
  appliesTo?(item: StoreItem): boolean;
  onAction(item: StoreItem): void;
}

/** The props of `DataTree`. */
export interface DataTreeProps {
  /** Default: that of the nearest `StoreProvider`. */
  store?: Store;
  /** Open sources to list, beside those that the store's objects follow. */
  sources?: readonly Source[];
  /** Commands of your own, for an item's menu. */
  actions?: readonly ItemAction[];
  /** Called with the items that are selected. */
  onSelect?: (items: StoreItem[]) => void;
}

export function actionCommands(actions: readonly ItemAction[], node: TreeNode): Command[] {
  if (node.type !== 'item') return [];
  return actions
    .filter((action) => action.appliesTo?.(node.item) ?? true)
    .map((action) => ({ label: action.label, onAction: () => action.onAction(node.item) }));
}

/** The `DataManager`'s searchable tree by itself, which changes nothing. It is as tall as its parent. */
export function DataTree({ store, sources, actions = [], onSelect }: DataTreeProps): ReactElement {
  const model = useTreeModel(useStore(store), sources);
  const [selection, setSelection] = useState(only);
  return (
    <TreeView
      {...{ model, selection }}
      emptyText="There is no data yet."
      commandsOf={(node) => [actionCommands(actions, node)]}
      onSelectionChange={(next) => {
        setSelection(next);
        const nodes = model.items.flatMap((node) => [node, ...node.children]);
        onSelect?.(
          nodes.flatMap((node) => (node.type === 'item' && next.ids.has(node.id) ? node.item : [])),
        );
      }}
    />
  );
}
