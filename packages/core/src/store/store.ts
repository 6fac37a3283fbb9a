import { Column, type ColumnData, type ColumnOptions } from '../arrays/column';
import type { Grid } from '../arrays/grid';
import { Listeners } from '../arrays/listeners';
import { Matrix, type MatrixOptions } from '../arrays/matrix';
import type { Observable } from '../arrays/observable';
import { Scalar, type ScalarOptions, StringValue } from '../arrays/scalar';
import { checkInteger, checkOptionNames, invalidOption } from '../errors/check';
import { unknownName } from '../errors/suggest';
import type { InputDeclarations, PluginInputs } from '../plugins/declaration';
import { checkPlugin, type Plugin } from '../plugins/define-plugin';
import { settleInputs } from '../plugins/prepare-inputs';
import { type ObjectKind, type ObjectOfKind, resolveInputs } from '../plugins/resolve-inputs';
import type { Binding } from '../sources/live/binding';
import type { FieldRange } from '../sources/live/mirrors';
import type { Source } from '../sources/source';
import { dataEdit } from './data-edit';
import { type Derived, DerivedNode, type Resolved } from './derived';
import { describeItems, type StoreItem } from './describe-items';
import { checkFree, removed, renamed, requireItem } from './edits';
import { byNames, type Item } from './items';
import { Link } from './link';
import { StoreLog } from './monitors/event-log';
import {
  checkMonitorOptions,
  LiveMonitor,
  type Monitor,
  type MonitorOptions,
} from './monitors/monitor';
import { Structure } from './structure';
import type { Wiring } from './wiring';

/** The options of `createStore`. */
export interface StoreOptions {
  /** An application's own plugins, which the store lists in `plugins`. */
  plugins?: readonly Plugin[];
  /** How many entries the log keeps. Default 1000. */
  logLength?: number;
}

/** By this, saving and loading reach a store's items. */
export const STRUCTURE = /* @__PURE__ */ Symbol('structure');

/** Named columns, matrices, scalars and strings, and the results derived from them. Make one with `createStore`. */
export class Store {
  /** Your own plugins, as they were given to `createStore` or `loadStore`. */
  readonly plugins: readonly Plugin[];
  /** What its monitors have found. */
  readonly log: StoreLog;
  /** The application's own state from the file that it was loaded from. */
  savedState: unknown;
  /** Rises whenever its listeners are called. */
  version = 0;

  readonly #listeners = new Listeners();
  readonly #structure = new Structure(() => {
    this.version++;
    this.#listeners.notify();
  });

  /** @internal */
  constructor(options: StoreOptions) {
    checkOptionNames('createStore', options, ['plugins', 'logLength']);
    const { plugins = [], logLength = 1000 } = options;
    checkInteger('createStore', 'logLength', logLength, 1);
    this.plugins = [...plugins];
    this.log = new StoreLog(logLength);
    for (const plugin of this.plugins) checkPlugin('createStore', plugin);
  }

  /** @internal */
  get [STRUCTURE](): Structure {
    return this.#structure;
  }

  /** All that has a name of its own, with its state and with what it reads. */
  get items(): StoreItem[] {
    return describeItems(this.#structure);
  }

  /** Rises with each edit, undo and redo, but not when a derived object has run. */
  get revision(): number {
    return this.#structure.revision;
  }

  get canUndo(): boolean {
    return this.#structure.canUndo;
  }

  get canRedo(): boolean {
    return this.#structure.canRedo;
  }

  /** The name of every column, matrix, scalar and string, those that are derived too. */
  get names(): string[] {
    return [...this.#wiring.catalogue.objects.keys()];
  }

  /** The bytes that all its objects hold. Each has a `byteLength` of its own. */
  get byteLength(): number {
    const objects = new Set(this.#wiring.catalogue.objects.values());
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
    checkFree('bind', this.#wiring, name);
    if (typeof (source as Partial<Source> | undefined)?.readVector !== 'function') {
      throw invalidOption('bind', 'source', source, 'what openSource resolves to');
    }
    const binding = source.bind(field, { name, range });
    const { object } = binding;
    this.#put('bind', name, { type: 'data', object, link: new Link(object, binding) });
    return binding;
  }

  /** What keeps this object like a source's field, if anything does. */
  bindingOf(object: Observable): Binding | undefined {
    const item = this.#wiring.items.get(object.name);
    return item?.type === 'data' && item.object === object ? item.link?.binding : undefined;
  }

  /** Keeps an object as it is, and no longer like its source. */
  unbind(name: string): void {
    const item = requireItem('unbind', this.#wiring, name);
    if (item.type === 'data' && item.link)
      this.#put('unbind', name, { type: 'data', object: item.object });
  }

  /** The object of that name, which must be of `kind` if that is given. An unknown name throws, offering the nearest. */
  get<Kind extends ObjectKind>(name: string, kind: Kind): ObjectOfKind<Kind>;
  get(name: string, kind?: ObjectKind): Observable;
  get(name: string, kind?: ObjectKind): Observable {
    return this.#wiring.catalogue.require(name, kind);
  }

  /** The column of this name. It throws if there is none. */
  column(name: string): Column {
    return this.get(name, 'column');
  }

  /** The matrix of this name. It throws if there is none. */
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

  /** Whether the name means anything: an object, a column's statistic, a derived object or a monitor. */
  has(name: string): boolean {
    return this.#wiring.catalogue.find(name) !== undefined || this.#wiring.items.has(name);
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
    checkFree('derive', this.#wiring, name);
    const node = new DerivedNode(name, plugin, this.#check(plugin, inputs));
    this.#put('derive', name, {
      type: 'derived',
      node,
      inputs: this.#byNames(plugin, inputs),
      edition: {},
    });
    return node;
  }

  /** The derived object of that name. */
  derived(name: string): Derived {
    const item = this.#wiring.items.get(name);
    if (item?.type === 'derived') return item.node;
    throw unknownName('store', 'derived object', name, this.#namesOf('derived'));
  }

  /** The derived object that computes this one, if any does. */
  producerOf(object: Observable): Derived | undefined {
    return this.#structure.graph.producerOf(object);
  }

  /** Tests a condition on the rows that its columns have now, and on each that comes. */
  addMonitor(name: string, options: MonitorOptions): Monitor {
    checkFree('addMonitor', this.#wiring, name);
    checkMonitorOptions('addMonitor', options);
    const monitor = new LiveMonitor(this);
    this.#put('addMonitor', name, {
      type: 'monitor',
      monitor,
      options: { ...options },
      edition: {},
    });
    return monitor;
  }

  monitor(name: string): Monitor {
    const item = this.#wiring.items.get(name);
    if (item?.type === 'monitor') return item.monitor;
    throw unknownName('store', 'monitor', name, this.#namesOf('monitor'));
  }

  /**
   * Changes some inputs of a derived object, or options of a monitor; `undefined` takes one away. Its
   * outputs stay the same objects. It also sets, in a way that can be undone, the `value` of a scalar
   * or a string and the `range` of a bound object.
   */
  edit(name: string, changes: Readonly<Record<string, unknown>>): void {
    const item = requireItem('edit', this.#wiring, name);
    if (item.type === 'data') {
      this.#structure.exchange(dataEdit(name, item, changes));
      return;
    }
    if (item.type === 'monitor') {
      const options = { ...item.options, ...changes };
      checkMonitorOptions('edit', options);
      this.#put('edit', name, { ...item, options, edition: {} });
      return;
    }
    const { plugin } = item.node;
    const kept = Object.entries({ ...item.inputs, ...changes }).filter(
      ([, value]) => value !== undefined,
    );
    const inputs = this.#byNames(plugin, Object.fromEntries(kept));
    this.#check(plugin, inputs);
    this.#put('edit', name, { ...item, inputs, edition: {} });
  }

  /** Gives an object another name, also in the inputs and formulas that use it. */
  rename(name: string, newName: string): void {
    requireItem('rename', this.#wiring, name);
    if (newName !== name) this.#structure.change('rename', renamed(this.#wiring, name, newName));
  }

  /** Removes an object, or several. One that others read is refused, unless they are to go with it. */
  remove(name: string | readonly string[], options: { cascade?: boolean } = {}): void {
    checkOptionNames('remove', options, ['cascade']);
    this.#structure.change(
      'remove',
      removed(this.#wiring, [name].flat(), options.cascade ?? false),
    );
  }

  /** Makes the edits of `edit` one step of the history. If it throws, none of them is kept. */
  transaction<T>(edit: () => T): T {
    return this.#structure.transaction(edit);
  }

  /** Takes back the last adding, editing, renaming or removing, and says whether there was one. Samples stay as they are. */
  undo(): boolean {
    return this.#structure.travel('undo');
  }

  /** Does again what `undo` took back, and says whether there was anything. */
  redo(): boolean {
    return this.#structure.travel('redo');
  }

  /** Forgets the steps that could be undone, which frees what they removed. */
  clearHistory(): void {
    this.#structure.forgetHistory();
  }

  /**
   * Resolves when every change made so far has reached all that depends on it. A plugin or a
   * binding that fails does not reject it, but holds its `error`.
   */
  async settled(): Promise<void> {
    const items = [...this.#wiring.items.values()];
    const sources = new Set(
      items.map((item) => (item.type === 'data' ? item.link?.source : undefined)),
    );
    for (const source of sources) await source?.settled();
    await this.#structure.graph.settled();
  }

  /** Calls `listener` after an edit, or when a derived object has run. */
  readonly subscribe = (listener: () => void): (() => void) => this.#listeners.add(listener);

  get #wiring(): Wiring {
    return this.#structure.wiring;
  }

  #add<T extends Observable>(where: string, name: string, create: () => T): T {
    checkFree(where, this.#wiring, name);
    const object = create();
    this.#put(where, name, { type: 'data', object });
    return object;
  }

  #put(where: string, name: string, item: Item): void {
    this.#structure.change(where, new Map(this.#wiring.items).set(name, item));
  }

  #check(plugin: Plugin, inputs: object): Resolved {
    const resolved = resolveInputs(plugin, inputs, (input, kind) => this.get(input, kind));
    settleInputs(plugin, resolved.inputs);
    return resolved;
  }

  #byNames(plugin: Plugin, inputs: object): Record<string, unknown> {
    return byNames(plugin, inputs, (object) => this.#wiring.ownerOf(object) !== undefined);
  }

  #namesOf(type: Item['type']): string[] {
    return [...this.#wiring.items].filter(([, item]) => item.type === type).map(([name]) => name);
  }
}

/** An empty store. */
export function createStore(options: StoreOptions = {}): Store {
  return new Store(options);
}
