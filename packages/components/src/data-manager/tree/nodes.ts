import type { Binding, Derived, Field, Monitor, Source, Store, StoreItem } from '@graticule/core';
import { kindOf } from '../object-options';

interface BaseNode {
  /** The same through a rename and an undo. */
  id: string;
  label: string;
  children: readonly TreeNode[];
}

export interface ItemNode extends BaseNode {
  type: 'item';
  item: StoreItem;
  /** For one output of a derived object, that object's name. */
  owner?: string;
  derived?: Derived;
  monitor?: Monitor;
  binding?: Binding;
}

export type TreeNode =
  | ItemNode
  | (BaseNode & { type: 'group' })
  | (BaseNode & { type: 'source'; source: Source })
  | (BaseNode & { type: 'field'; source: Source; field: Field });

const GROUPS = {
  column: 'Columns',
  matrix: 'Matrices',
  scalar: 'Scalars',
  string: 'Strings',
  derived: 'Derived',
  monitor: 'Monitors',
};

const ids = /* @__PURE__ */ new WeakMap<object, string>();
let idCount = 0;

function idOf(body: object): string {
  const id = ids.get(body) ?? String(++idCount);
  ids.set(body, id);
  return id;
}

function outputNodes(item: StoreItem): ItemNode[] {
  if (item.objects.length < 2) return [];
  return item.objects.map((object) => ({
    type: 'item',
    id: idOf(object),
    label: object.name.slice(item.name.length + 1),
    children: [],
    owner: item.name,
    item: {
      ...item,
      name: object.name,
      kind: kindOf(object),
      objects: [object],
      inputs: [item.name],
      users: [],
    },
  }));
}

function itemNode(store: Store, item: StoreItem): ItemNode {
  const node = { type: 'item', label: item.name, item, children: [] } as const;
  if (item.kind === 'monitor') {
    const monitor = store.monitor(item.name);
    return { ...node, id: idOf(monitor), monitor };
  }
  if (item.kind === 'derived') {
    const derived = store.derived(item.name);
    return { ...node, id: idOf(derived), derived, children: outputNodes(item) };
  }
  return { ...node, id: idOf(item.objects[0]), binding: store.bindingOf(item.objects[0]) };
}

export function itemNodes(store: Store): ItemNode[] {
  return store.items.map((item) => itemNode(store, item));
}

function sourceNode(source: Source): TreeNode {
  const id = idOf(source);
  const children = source.fields.map((field): TreeNode => {
    const fieldId = `${id} ${field.kind} ${field.name}`;
    return { type: 'field', id: fieldId, label: field.name, children: [], source, field };
  });
  return { type: 'source', id, label: source.name, children, source };
}

/** What is generated from numbers alone stands with the columns or the matrices. */
function groupOf({ item, derived }: ItemNode): StoreItem['kind'] {
  if (!derived || item.objects.length !== 1) return item.kind;
  const readsData = Object.values(derived.plugin.inputs).some(({ kind }) =>
    ['vector', 'matrix', 'variables'].includes(kind),
  );
  return readsData ? 'derived' : kindOf(item.objects[0]);
}

/** The groups that have anything in them. */
export function groupNodes(items: readonly ItemNode[], sources: readonly Source[]): TreeNode[] {
  const group = (label: string, children: readonly TreeNode[]): TreeNode[] =>
    children.length > 0 ? [{ type: 'group', id: label, label, children }] : [];
  return [
    ...group('Sources', sources.map(sourceNode)),
    ...Object.entries(GROUPS).flatMap(([kind, label]) =>
      group(
        label,
        items.filter((node) => groupOf(node) === kind),
      ),
    ),
  ];
}
