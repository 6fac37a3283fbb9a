import type { Observable } from '../arrays/observable';
import type { GraticuleError } from '../errors/graticule-error';
import type { ObjectKind } from '../plugins/resolve-inputs';
import { kindOf } from './catalogue';
import type { Item } from './items';
import type { Structure } from './structure';

/** One named thing of a store, as a list of them shows it. */
export interface StoreItem {
  name: string;
  kind: ObjectKind | 'derived' | 'monitor';
  /** Itself, or a derived object's outputs. */
  objects: Observable[];
  /** The names of the items that it reads, and of those that read it. */
  inputs: string[];
  users: string[];
  /** `stale`: what it reads has failed. `dormant`: it is in a loaded store that has not been resumed. */
  state: 'ready' | 'computing' | 'failed' | 'stale' | 'dormant';
  error: GraticuleError | undefined;
}

function detailsOf(
  item: Item,
  { graph }: Structure,
): Pick<StoreItem, 'kind' | 'objects' | 'state' | 'error'> {
  if (item.type === 'monitor') {
    const { error, isDormant } = item.monitor;
    const state = isDormant ? 'dormant' : 'ready';
    return { kind: 'monitor', objects: [], error, state: error ? 'failed' : state };
  }
  if (item.type === 'data') {
    const { object, link } = item;
    const error = link?.binding?.error ?? link?.source?.error;
    const state = link && !link.source ? 'dormant' : 'ready';
    return { kind: kindOf(object), objects: [object], error, state: error ? 'stale' : state };
  }
  const { error, isStale, outputs } = item.node;
  const [failure, progress] = [
    isStale ? 'stale' : 'failed',
    graph.isComputing(item.node) ? 'computing' : 'ready',
  ] as const;
  return {
    kind: 'derived',
    objects: [...outputs.values()],
    error,
    state: error ? failure : progress,
  };
}

export function describeItems(structure: Structure): StoreItem[] {
  const { wiring } = structure;
  const described = new Map<string, StoreItem>();
  for (const [name, item] of wiring.items) {
    described.set(name, {
      name,
      inputs: wiring.inputsOf(name),
      users: [],
      ...detailsOf(item, structure),
    });
  }
  for (const { name, inputs } of described.values()) {
    for (const input of inputs) described.get(input)?.users.push(name);
  }
  return [...described.values()];
}
