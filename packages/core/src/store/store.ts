import { Column, type ColumnData, type ColumnOptions } from '../arrays/column';
import type { Grid } from '../arrays/grid';
import { Listeners } from '../arrays/listeners';
import { Matrix, type MatrixOptions } from '../arrays/matrix';
import { type Observable, RENAME } from '../arrays/observable';
import { Scalar, type ScalarOptions, StringValue } from '../arrays/scalar';
import { checkOptionNames, invalidOption } from '../errors/check';
import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { unknownName } from '../errors/suggest';
import type { InputDeclarations, PluginInputs } from '../plugins/declaration';
import { checkPlugin, type Plugin } from '../plugins/define-plugin';
import { settleInputs } from '../plugins/prepare-inputs';
import { type ObjectKind, type ObjectOfKind, resolveInputs } from '../plugins/resolve-inputs';
import type { Binding } from '../sources/live/binding';
import type { FieldRange } from '../sources/live/mirrors';
import type { Source } from '../sources/source';
import { Catalogue } from './catalogue';
import { type Derived, DerivedNode } from './derived';
import { Graph } from './graph';

export interface StoreOptions {
  /** An application's own plugins, which the store lists in `plugins`. */
  plugins?: readonly Plugin[];
}

/** Named columns, matrices, scalars and strings, and the results derived from them. Make one with `createStore`. */
export class Store {
  readonly plugins: readonly Plugin[];

  readonly #catalogue = new Catalogue();
  readonly #bindings = new Map<Observable, Binding>();
  readonly #listeners = new Listeners();
  readonly #graph = new Graph(() => this.#listeners.notify());

  constructor(options: StoreOptions) {
    checkOptionNames('createStore', options, ['plugins']);
    this.plugins = [...(options.plugins ?? [])];
    for (const plugin of this.plugins) checkPlugin('createStore', plugin);
  }

  /** The name of every column, matrix, scalar and string, those that are derived too. */
  get names(): string[] {
    return [...this.#catalogue.objects.keys()];
  }

  /** The bytes that all its objects hold. Each has a `byteLength` of its own. */
  get byteLength(): number {
    const objects = new Set(this.#catalogue.objects.values());
    return [...objects].reduce((sum, object) => sum + object.byteLength, 0);
  }

  /** Adds a column holding a copy of `values`; `{ copy: false }` shares a Float64Array instead. */
  addColumn(
    name: string,
    values: ColumnData = [],
    options: Omit<ColumnOptions, 'name'> = {},
  ): Column {
    const original = values instanceof Column ? values : undefined;
    const { unit, kind, categories, samplesPerFrame } = original ?? {};
    const inherited = { unit, kind, categories, samplesPerFrame };
    return this.#add(
      'addColumn',
      name,
      () => new Column(values, { ...inherited, ...options, name }),
    );
  }

  /** Adds a matrix holding a copy of `grid`; `{ copy: false }` shares its Float64Array instead. */
  addMatrix(name: string, grid: Grid, options: Omit<MatrixOptions, 'name'> = {}): Matrix {
    return this.#add('addMatrix', name, () => new Matrix(grid, { ...options, name }));
  }

  addScalar(name: string, value: number, options: Omit<ScalarOptions, 'name'> = {}): Scalar {
    return this.#add('addScalar', name, () => new Scalar(value, { ...options, name }));
  }

  addString(name: string, value: string): StringValue {
    return this.#add('addString', name, () => new StringValue(value, { name }));
  }

  /**
   * Adds a column, a matrix, a scalar or a string, as the field is one, that follows a range of
   * `source`. It is filled by the time that `settled` resolves.
   */
  bind(name: string, source: Source, field: string, range: FieldRange = {}): Binding {
    this.#checkFree('bind', name);
    if (typeof (source as Partial<Source> | undefined)?.readVector !== 'function') {
      throw invalidOption('bind', 'source', source, 'what openSource resolves to');
    }
    const binding = source.bind(field, { name, range });
    this.#bindings.set(binding.object, binding);
    this.#add('bind', name, () => binding.object);
    return binding;
  }

  /** What keeps this object like a source's field, if anything does. */
  bindingOf(object: Observable): Binding | undefined {
    return this.#bindings.get(object);
  }

  /** Keeps an object as it is, and no longer like its source. */
  unbind(name: string): void {
    this.#release(this.get(name));
    this.#listeners.notify();
  }

  /** The object of that name, which must be of `kind` if that is given. An unknown name throws, offering the nearest. */
  get<Kind extends ObjectKind>(name: string, kind: Kind): ObjectOfKind<Kind>;
  get(name: string, kind?: ObjectKind): Observable;
  get(name: string, kind?: ObjectKind): Observable {
    return this.#catalogue.require(name, kind);
  }

  column(name: string): Column {
    return this.get(name, 'column');
  }

  matrix(name: string): Matrix {
    return this.get(name, 'matrix');
  }

  /** A scalar; or a statistic of a column, such as `t.mean`, which follows that column. */
  scalar(name: string): Scalar {
    return this.get(name, 'scalar');
  }

  string(name: string): StringValue {
    return this.get(name, 'string');
  }

  /** Whether the name means anything: an object, a column's statistic, or a derived object. */
  has(name: string): boolean {
    return this.#catalogue.find(name) !== undefined || this.#graph.find(name) !== undefined;
  }

  /**
   * Runs `plugin` now and whenever an input changes. A vector, matrix or scalar input may be a name.
   * Each output of those kinds, or string, is the object `name.output`; plain `name` is the first.
   */
  derive<Inputs extends InputDeclarations, Result>(
    name: string,
    plugin: Plugin<Inputs, Result>,
    inputs: PluginInputs<Inputs, string>,
  ): Derived<Result> {
    checkPlugin('derive', plugin);
    this.#checkFree('derive', name);
    const resolved = resolveInputs(plugin, inputs, (input, kind) => this.get(input, kind));
    settleInputs(plugin, resolved.inputs);
    const node = new DerivedNode(name, plugin, resolved.inputs, resolved.sources);
    const entries = node.entriesAs(name);
    for (const [key] of entries) this.#checkFree('derive', key);

    for (const [key, object] of entries) this.#catalogue.objects.set(key, object);
    this.#graph.add(node);
    this.#listeners.notify();
    return node;
  }

  /** The derived object of that name. */
  derived(name: string): Derived {
    const node = this.#graph.find(name);
    if (!node) throw unknownName('store', 'derived object', name, this.#graph.names);
    return node;
  }

  /** The derived object that computes this one, if any does. */
  producerOf(object: Observable): Derived | undefined {
    return this.#graph.producerOf(object);
  }

  /** Gives an object another name. What is derived from it goes on following it. */
  rename(name: string, newName: string): void {
    const { node, entries } = this.#whole('rename', name);
    if (newName === name) return;
    const renamed = node ? node.entriesAs(newName) : [[newName, entries[0][1]] as const];
    for (const key of [newName, ...renamed.map(([key]) => key)]) this.#checkFree('rename', key);

    for (const [key] of entries) this.#catalogue.objects.delete(key);
    for (const [key, object] of renamed) this.#catalogue.objects.set(key, object);
    if (node) node.name = newName;
    // A derived object's first output is listed twice, and goes by the later, fuller name.
    new Map(renamed.map(([key, object]) => [object, key])).forEach((key, object) =>
      object[RENAME](key),
    );
    this.#listeners.notify();
  }

  /** Removes an object, or a derived object with its outputs. One that another reads is refused. */
  remove(name: string): void {
    const { node, entries } = this.#whole('remove', name);
    const readers = this.#graph.readersOf(entries.map(([, object]) => object));
    if (readers.length > 0) {
      const listed = readers.map((reader) => describe(reader.name)).join(', ');
      throw new GraticuleError(
        'in-use',
        `remove: ${describe(name)} is used by ${listed}. Remove that first.`,
      );
    }
    for (const [key] of entries) this.#catalogue.objects.delete(key);
    for (const [, object] of entries) this.#release(object);
    if (node) this.#graph.remove(node);
    this.#listeners.notify();
  }

  /**
   * Resolves when every change made so far has reached all that depends on it. A plugin or a
   * binding that fails does not reject it, but holds its `error`.
   */
  async settled(): Promise<void> {
    const sources = new Set(Array.from(this.#bindings.values(), ({ source }) => source));
    for (const source of sources) await source.settled();
    await this.#graph.settled();
  }

  /** Calls `listener` when a name comes or goes, or a derived object has run. */
  readonly subscribe = (listener: () => void): (() => void) => this.#listeners.add(listener);

  #add<T extends Observable>(where: string, name: string, create: () => T): T {
    this.#checkFree(where, name);
    const object = create();
    this.#catalogue.objects.set(name, object);
    this.#listeners.notify();
    return object;
  }

  #release(object: Observable): void {
    this.#bindings.get(object)?.stop();
    this.#bindings.delete(object);
  }

  #checkFree(where: string, name: string): void {
    if (typeof name !== 'string' || name === '')
      throw invalidOption(where, 'name', name, 'a string that is not empty');
    if (!this.#catalogue.objects.has(name) && !this.#graph.find(name)) return;
    throw new GraticuleError(
      'duplicate-name',
      `${where}: the store already has ${describe(name)}. Choose another name.`,
    );
  }

  /** All that goes under a name. An output or a statistic is only a part of something, and is refused. */
  #whole(
    where: string,
    name: string,
  ): { node: DerivedNode | undefined; entries: (readonly [string, Observable])[] } {
    const node = this.#graph.find(name);
    if (node) return { node, entries: node.entriesAs(name) };
    const object = this.get(name);
    if (this.#catalogue.objects.has(name) && !this.producerOf(object))
      return { node, entries: [[name, object]] };
    throw new GraticuleError(
      'in-use',
      `${where}: ${describe(name)} is a part of another object, so ${where} that one.`,
    );
  }
}

/** An empty store. */
export function createStore(options: StoreOptions = {}): Store {
  return new Store(options);
}
