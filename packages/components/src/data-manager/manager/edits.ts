import { Column, Matrix, Scalar, type Store, type StoreItem } from '@graticule/core';
import { freeName } from '../names';
import type { ItemNode } from '../tree/nodes';

/** Adds a copy, which follows the same inputs or field, and gives its name. */
export function duplicate(store: Store, { item, derived, monitor }: ItemNode): string {
  const name = freeName(store, `${item.name}_copy`);
  const [object] = item.objects;
  const binding = derived || monitor ? undefined : store.bindingOf(object);
  if (derived) store.derive(name, derived.plugin, derived.inputs as never);
  else if (monitor) store.addMonitor(name, monitor.options);
  else if (binding) store.bind(name, binding.source, binding.field, binding.range);
  else if (object instanceof Column) store.addColumn(name, object);
  else if (object instanceof Matrix) store.addMatrix(name, object.grid, { unit: object.unit });
  else if (object instanceof Scalar) store.addScalar(name, object.value, { unit: object.unit });
  else store.addString(name, store.string(item.name).value);
  return name;
}

/** `names`, and all that can be reached from them one way through the graph. */
export function reach(store: Store, names: Iterable<string>, way: 'inputs' | 'users'): Set<string> {
  const items = new Map<string, StoreItem>(store.items.map((item) => [item.name, item]));
  const reached = new Set(names);
  for (const name of reached) for (const next of items.get(name)?.[way] ?? []) reached.add(next);
  return reached;
}

/** The items that these names belong to: `fit.residuals` and `fit.residuals.mean` are `fit`'s. */
export function ownersOf(store: Store, names: readonly string[]): string[] {
  const items = new Set(store.items.map(({ name }) => name));
  return names.flatMap((name) => {
    let owner = name;
    while (owner && !items.has(owner)) owner = /^(.*)[.:]/s.exec(owner)?.[1] ?? '';
    return owner || [];
  });
}

/** A script reads and sets objects that are none of its monitor's inputs. */
function namesInScripts(store: Store, monitor: string): string[] {
  const actions = store.monitor(monitor).options.actions ?? [];
  return actions.flatMap((action) => {
    const formula = typeof action === 'object' ? action.options.formula : undefined;
    if (typeof formula !== 'string') return [];
    const words = formula.match(/[\p{L}\p{N}_]+/gu) ?? [];
    return [...words, ...store.names.filter((name) => formula.includes(`[${name}`))];
  });
}

/** What neither the application nor a monitor needs, directly or through others. */
export function unusedNames(store: Store, inUse: readonly string[]): string[] {
  const { items } = store;
  const monitors = items.filter(({ kind }) => kind === 'monitor').map(({ name }) => name);
  const scripted = monitors.flatMap((monitor) => namesInScripts(store, monitor));
  const needed = reach(store, ownersOf(store, [...inUse, ...monitors, ...scripted]), 'inputs');
  return items.map(({ name }) => name).filter((name) => !needed.has(name));
}
