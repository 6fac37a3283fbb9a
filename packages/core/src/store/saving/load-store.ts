import { Observable } from '../../arrays/observable';
import { checkOptionNames, invalidOption } from '../../errors/check';
import { describe } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { builtInPlugins } from '../../plugins/built-in/list';
import { reviveInputs } from '../../plugins/built-in/revive';
import type { Plugin } from '../../plugins/define-plugin';
import { settleInputs } from '../../plugins/prepare-inputs';
import { resolveInputs } from '../../plugins/resolve-inputs';
import { Catalogue } from '../catalogue';
import { DerivedNode } from '../derived';
import { type DataItem, type DerivedItem, type Item, type MonitorItem, objectsOf } from '../items';
import { Link } from '../link';
import type { MonitorAction } from '../monitors/action';
import type { LogEntry } from '../monitors/event-log';
import { checkMonitorOptions, LiveMonitor } from '../monitors/monitor';
import { script } from '../monitors/script';
import { webhook } from '../monitors/webhook';
import { createStore, type Store, type StoreOptions, STRUCTURE } from '../store';
import { corrupt, unpack } from './container';
import type { Manifest, SavedData, SavedDerived, SavedMonitor } from './manifest';
import { absentAction, absentPlugin } from './stand-ins';
import { Decoder } from './values';

/** The options of `loadStore`. */
export interface LoadOptions extends StoreOptions {
  /** By name, what makes a monitor's action from its saved options, adding any credential. `script` and `webhook` are known. */
  actions?: Readonly<Record<string, (options: never) => MonitorAction>>;
}

class Loader {
  readonly items = new Map<string, Item>();
  readonly decoder: Decoder;

  readonly #store: Store;
  readonly #catalogue = new Catalogue();
  readonly #actions: Map<string, (options: never) => MonitorAction>;

  constructor(store: Store, samples: Uint8Array, actions: LoadOptions['actions']) {
    this.#store = store;
    this.#actions = new Map(Object.entries({ script, webhook, ...actions }));
    this.decoder = new Decoder(samples, (name) => this.#catalogue.require(name));
  }

  add(saved: Manifest['items'][number]): void {
    const { name } = saved;
    if (typeof name !== 'string' || name === '' || this.items.has(name))
      throw corrupt(`the name ${describe(name)} is not usable.`);
    const item = this.#itemOf(saved);
    this.items.set(name, item);
    for (const [key, object] of objectsOf(name, item)) this.#catalogue.objects.set(key, object);
  }

  #itemOf(saved: Manifest['items'][number]): Item {
    if (saved.type === 'data') return this.#data(saved);
    return saved.type === 'derived' ? this.#derived(saved) : this.#monitor(saved);
  }

  #object(encoded: unknown): Observable {
    const object = this.decoder.value(encoded);
    if (object instanceof Observable) return object;
    throw corrupt('an object has no data.');
  }

  #data({ object: encoded, binding }: SavedData): DataItem {
    const object = this.#object(encoded);
    return { type: 'data', object, link: binding && new Link(object, binding) };
  }

  /** The plugin and its inputs; or a stand-in, if the plugin or a model is unknown, or no longer takes these inputs. */
  #recipeOf(saved: SavedDerived): { plugin: Plugin; inputs: Record<string, unknown> } {
    const plugins = [...this.#store.plugins, ...builtInPlugins];
    const given = this.decoder.value(saved.inputs) as Record<string, unknown>;
    const plugin = plugins.find(({ name }) => name === saved.plugin.name);
    let reason = `The plugin ${describe(saved.plugin.name)} is unknown; give it to loadStore in plugins.`;
    try {
      const inputs = plugin && reviveInputs(plugin, given, plugins);
      if (plugin && inputs) {
        settleInputs(
          plugin,
          resolveInputs(plugin, inputs, (name, kind) => this.#catalogue.require(name, kind)).inputs,
        );
        return { plugin, inputs };
      }
    } catch (error) {
      reason = error instanceof Error ? error.message : reason;
    }
    return { plugin: absentPlugin(saved.plugin, reason), inputs: given };
  }

  #derived(saved: SavedDerived): DerivedItem {
    const { plugin, inputs } = this.#recipeOf(saved);
    const resolved = resolveInputs(plugin, inputs, (name, kind) =>
      this.#catalogue.require(name, kind),
    );
    const node = new DerivedNode(saved.name, plugin, resolved);
    for (const [key, encoded] of Object.entries(saved.outputs))
      node.preload(key, this.#object(encoded));
    return { type: 'derived', node, inputs, edition: {} };
  }

  #monitor({
    condition,
    description,
    level,
    actions: saved,
    nextRow,
    eventCount,
  }: SavedMonitor): MonitorItem {
    const actions = saved.map(({ name, options: encoded }) => {
      const options = this.decoder.value(encoded) as MonitorAction['options'];
      return this.#actions.get(name)?.(options as never) ?? absentAction(name, options);
    });
    const options = { condition, description, level, actions };
    checkMonitorOptions('a monitor', options);
    if (![nextRow, eventCount].every((count) => Number.isInteger(count) && count >= 0))
      throw corrupt('a monitor has no count of its rows.');
    const monitor = Object.assign(new LiveMonitor(this.#store), {
      nextRow,
      eventCount,
      isDormant: true,
    });
    return { type: 'monitor', monitor, options, edition: {} };
  }
}

async function bytesOf(file: Uint8Array | ArrayBuffer | Blob): Promise<Uint8Array> {
  if (file instanceof Uint8Array) return file;
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  if (file instanceof Blob) return new Uint8Array(await file.arrayBuffer());
  throw invalidOption('loadStore', 'the file', file, 'bytes or a Blob');
}

/** A store from what `saveStore` wrote. It runs no code from the file, and fetches and sends nothing until `resumeStore`. */
export async function loadStore(
  file: Uint8Array | ArrayBuffer | Blob,
  options: LoadOptions = {},
): Promise<Store> {
  checkOptionNames('loadStore', options, ['plugins', 'logLength', 'actions']);
  const { actions, ...storeOptions } = options;
  const store = createStore(storeOptions);
  const bytes = await bytesOf(file);
  try {
    const { manifest, samples } = unpack(bytes);
    const { items, order, log, state } = manifest as Manifest;
    const loader = new Loader(store, samples, actions);
    for (const item of items) loader.add(item);
    const places = new Map(order.map((name, place) => [name, place]));
    const listed = [...loader.items].sort(
      ([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0),
    );
    store[STRUCTURE].change('loadStore', new Map(listed));
    for (const entry of loader.decoder.value(log) as LogEntry[]) {
      store.log.add(entry.isOngoing ? { ...entry, isOngoing: false } : entry);
    }
    store.savedState = loader.decoder.value(state) ?? undefined;
  } catch (cause) {
    const isTold = cause instanceof GraticuleError && cause.message.startsWith('loadStore');
    throw isTold
      ? cause
      : corrupt(`the file's contents are not valid. ${(cause as Error).message}`, cause);
  }
  store.clearHistory();
  await store.settled();
  return store;
}
