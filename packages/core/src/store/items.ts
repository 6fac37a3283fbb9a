import { Observable } from '../arrays/observable';
import { renameReferences } from '../formula/rename-references';
import { equationPlugin } from '../plugins/built-in/equation-plugin';
import type { Plugin } from '../plugins/define-plugin';
import { NAMED_KINDS } from '../plugins/resolve-inputs';
import type { DerivedNode } from './derived';
import type { Link } from './link';
import type { LiveMonitor, MonitorOptions } from './monitors/monitor';

export interface DataItem {
  type: 'data';
  object: Observable;
  link?: Link;
}

export interface DerivedItem {
  type: 'derived';
  node: DerivedNode;
  inputs: Readonly<Record<string, unknown>>;
  /** A new object for each edit of the inputs, but not for a rename in them. */
  edition: object;
}

export interface MonitorItem {
  type: 'monitor';
  monitor: LiveMonitor;
  options: MonitorOptions;
  edition: object;
}

/** What stands under one name of a store. An edit makes a new item, so that the old one can be put back. */
export type Item = DataItem | DerivedItem | MonitorItem;

export type Items = ReadonlyMap<string, Item>;

export function objectsOf(name: string, item: Item): [string, Observable][] {
  if (item.type === 'monitor') return [];
  return item.type === 'data' ? [[name, item.object]] : item.node.entriesAs(name);
}

/** A monitor reads its condition as an equation does its formula. */
export function recipeOf(item: DerivedItem | MonitorItem): { plugin: Plugin; inputs: object } {
  if (item.type === 'derived') return { plugin: item.node.plugin, inputs: item.inputs };
  return { plugin: equationPlugin, inputs: { formula: item.options.condition } };
}

/** The inputs, with `change` applied wherever an object or its name may stand. */
function mapReferences(
  plugin: Plugin,
  given: object,
  change: (value: unknown) => unknown,
): Record<string, unknown> {
  const inputs: Record<string, unknown> = { ...given };
  for (const [key, declared] of Object.entries(plugin.inputs)) {
    const value = inputs[key];
    if (value === undefined) continue;
    if (NAMED_KINDS.has(declared.kind)) inputs[key] = change(value);
    if (declared.kind === 'variables' && declared.vectorsOnly) {
      inputs[key] = Object.fromEntries(
        Object.entries(value as object).map(([name, each]) => [name, change(each)]),
      );
    }
  }
  return inputs;
}

/** The inputs, with each object that `isOwn` by its name. */
export function byNames(
  plugin: Plugin,
  given: object,
  isOwn: (object: Observable) => boolean,
): Record<string, unknown> {
  return mapReferences(plugin, given, (value) =>
    value instanceof Observable && isOwn(value) ? value.name : value,
  );
}

/** The item, with every name that it reads passed through `rename`. */
export function withNames(item: Item, rename: (name: string) => string): Item {
  if (item.type === 'data') return item;
  if (item.type === 'monitor') {
    const actions = item.options.actions?.map(
      (action) => (typeof action === 'object' && action.renamed?.(rename)) || action,
    );
    return {
      ...item,
      options: {
        ...item.options,
        actions,
        condition: renameReferences(item.options.condition, rename),
      },
    };
  }
  const { plugin } = item.node;
  const inputs = mapReferences(plugin, item.inputs, (value) =>
    typeof value === 'string' ? rename(value) : value,
  );
  // A variable that was given hides the store's object of that name.
  const unlessGiven = (name: string): string =>
    Object.hasOwn(inputs.variables ?? {}, name) ? name : rename(name);
  for (const [key, declared] of Object.entries(plugin.inputs)) {
    const text = inputs[key];
    if (declared.kind === 'string' && declared.isFormula && typeof text === 'string')
      inputs[key] = renameReferences(text, unlessGiven);
  }
  return { ...item, inputs };
}
