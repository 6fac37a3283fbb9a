import type { Source, Store, StoreItem } from '@graticule/core';
import { useMemo } from 'react';
import { useStable } from '../../layers/use-stable';
import { usePolled } from '../use-polled';
import { useRevised } from '../use-revised';
import { groupNodes, type ItemNode, itemNodes, type TreeNode } from './nodes';

export interface Status {
  state: StoreItem['state'] | 'paused';
  message?: string;
}

export interface TreeModel {
  items: readonly ItemNode[];
  groups: readonly TreeNode[];
  /** Apart from the nodes, as it changes without an edit. */
  statusOf: (node: TreeNode) => Status;
}

function sourceStatus({ error, isPaused }: Source): Status {
  if (error) return { state: 'stale', message: error.message };
  return { state: isPaused ? 'paused' : 'ready' };
}

function unusualStatuses(store: Store): string {
  const unusual = store.items.filter(({ state }) => state !== 'ready');
  return JSON.stringify(
    unusual.map(({ name, state, error }) => [name, { state, message: error?.message }]),
  );
}

export function useTreeModel(store: Store, given: readonly Source[] = []): TreeModel {
  const items = useRevised(store, itemNodes);
  const bound = items.flatMap(({ binding }) => binding?.source ?? []);
  const sources = useStable([...new Set([...given, ...bound])]);
  const versions = usePolled(() => sources.map(({ version }) => version).join());
  const { groups } = useMemo(
    () => ({ versions, groups: groupNodes(items, sources) }),
    [items, sources, versions],
  );
  const statuses = new Map(
    JSON.parse(usePolled(() => unusualStatuses(store))) as [string, Status][],
  );

  function statusOf(node: TreeNode): Status {
    if (node.type === 'source') return sourceStatus(node.source);
    const status = node.type === 'item' ? statuses.get(node.owner ?? node.item.name) : undefined;
    return status ?? { state: 'ready' };
  }
  return { items, groups, statusOf };
}
