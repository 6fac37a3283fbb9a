import { Column, type ColumnOptions, type Values } from '../arrays/column';
import { Listeners } from '../arrays/listeners';
import { checkOptionNames, invalidOption } from '../errors/check';
import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { unknownName } from '../errors/suggest';
import type { InputDeclarations, PluginInputs } from '../plugins/declaration';
import { checkPlugin, type Plugin } from '../plugins/define-plugin';
import { settleInputs } from '../plugins/prepare-inputs';
import type { RunOptions } from '../plugins/run-plugin';
import { type Derived, DerivedNode } from './derived';
import { Scheduler } from './scheduler';

export interface StoreOptions {
  /** An application's own plugins, which the store lists in `plugins`. */
  plugins?: readonly Plugin[];
}

/** Named columns, and the results derived from them. Make one with `createStore`. */
export class Store {
  readonly plugins: readonly Plugin[];

  readonly #columns = new Map<string, Column>();
  /** In order of creation, which puts every object after those that it reads. */
  readonly #derived = new Map<string, DerivedNode>();
  readonly #producers = new Map<Column, DerivedNode>();
  readonly #listeners = new Listeners();
  readonly #scheduler = new Scheduler(() => this.#updateDerived());

  constructor(options: StoreOptions) {
    checkOptionNames('createStore', options, ['plugins']);
    this.plugins = [...(options.plugins ?? [])];
    for (const plugin of this.plugins) checkPlugin('createStore', plugin);
  }

  /** Every name that `column` accepts. */
  get columnNames(): string[] {
    return [...this.#columns.keys()];
  }

  /** Adds a column holding a copy of `values`; `{ copy: false }` shares a Float64Array instead. */
  addColumn(name: string, values: Values = [], options: Omit<ColumnOptions, 'name'> = {}): Column {
    this.#checkFree('addColumn', name);
    const original = values instanceof Column ? values : undefined;
    const { unit, kind, categories, samplesPerFrame } = original ?? {};
    const column = new Column(values, {
      unit,
      kind,
      categories,
      samplesPerFrame,
      ...options,
      name,
    });
    this.#columns.set(name, column);
    this.#listeners.notify();
    return column;
  }

  /** The column of that name. An unknown name throws an error that offers the nearest. */
  column(name: string): Column {
    const column = this.#columns.get(name);
    if (!column) throw unknownName('store', 'column', name, this.columnNames);
    return column;
  }

  /** Whether a column or a derived object has that name. */
  has(name: string): boolean {
    return this.#columns.has(name) || this.#derived.has(name);
  }

  /**
   * Runs `plugin` now and whenever an input changes. A vector input is an array, a column or a
   * column's name. Each vector output is the column `name.output`; plain `name` is the first.
   */
  derive<Inputs extends InputDeclarations, Result>(
    name: string,
    plugin: Plugin<Inputs, Result>,
    inputs: PluginInputs<Inputs, Values | string>,
    options: RunOptions = {},
  ): Derived<Result> {
    checkPlugin('derive', plugin);
    checkOptionNames('derive', options, ['align']);
    this.#checkFree('derive', name);
    const node = new DerivedNode(name, plugin, this.#resolve(plugin, inputs), options.align);
    for (const column of node.columns.values()) this.#checkFree('derive', column.name);

    this.#derived.set(name, node);
    const firstOutput = node.columns.get(Object.keys(plugin.outputs)[0]);
    if (firstOutput) this.#columns.set(name, firstOutput);
    for (const column of node.columns.values()) {
      this.#columns.set(column.name, column);
      this.#producers.set(column, node);
    }
    for (const source of node.sources) {
      // A derived source changes within a pass, which reaches this object afterwards anyway.
      if (!this.#producers.has(source)) source.subscribe(() => this.#scheduler.request());
    }
    this.#scheduler.request();
    this.#listeners.notify();
    return node;
  }

  /** The derived object of that name. */
  derived(name: string): Derived {
    const node = this.#derived.get(name);
    if (!node) throw unknownName('store', 'derived object', name, [...this.#derived.keys()]);
    return node;
  }

  /** The derived object that computes a column, if one does. */
  producerOf(column: Column): Derived | undefined {
    return this.#producers.get(column);
  }

  /**
   * Resolves when every change made so far has reached all that depends on it. A plugin that
   * fails does not reject it, but holds its `error`.
   */
  settled(): Promise<void> {
    return this.#scheduler.settled();
  }

  /** Calls `listener` when a name is added or a derived object has run. */
  readonly subscribe = (listener: () => void): (() => void) => this.#listeners.add(listener);

  #checkFree(where: string, name: string): void {
    if (typeof name !== 'string' || name === '') {
      throw invalidOption(where, 'name', name, 'a string that is not empty');
    }
    if (!this.has(name)) return;
    const message = `${where}: the store already has ${describe(name)}. Choose another name.`;
    throw new GraticuleError('duplicate-name', message);
  }

  #resolve(plugin: Plugin, given: object): Record<string, unknown> {
    const inputs = settleInputs(plugin, given);
    for (const [name, value] of Object.entries(inputs)) {
      const isName = plugin.inputs[name].kind === 'vector' && typeof value === 'string';
      if (isName) inputs[name] = this.column(value);
    }
    return inputs;
  }

  async #updateDerived(): Promise<void> {
    let hasChanged = false;
    for (const node of this.#derived.values()) {
      const upstreamErrors = node.sources.map((source) => this.#producers.get(source)?.error);
      const upstreamError = upstreamErrors.find((error) => error !== undefined);
      if (upstreamError) {
        hasChanged ||= node.error !== upstreamError;
        node.failWith(upstreamError);
      } else if (await node.update()) {
        hasChanged = true;
      }
    }
    if (hasChanged) this.#listeners.notify();
  }
}

/** An empty store. */
export function createStore(options: StoreOptions = {}): Store {
  return new Store(options);
}
