import { checkOptionNames, invalidOption } from '../../errors/check';
import type { Plugin } from '../../plugins/define-plugin';
import { BUILT_IN, homeOf } from '../../plugins/portable';
import type { BindingDescription } from '../../sources/live/binding';
import type { Item } from '../items';
import { Store, STRUCTURE } from '../store';
import { pack } from './container';
import { withoutCredentials } from './credentials';
import type { Manifest, SavedPlugin } from './manifest';
import { Encoder } from './values';

/** The options of `saveStore`. */
export interface SaveOptions {
  /** An application's own plain data. Default: the store's `savedState`. */
  state?: unknown;
  /** `false` leaves out the samples that can be read again from a URL or a path, and what built-in plugins compute. */
  sourceData?: boolean;
}

function describePlugin({ name, version, inputs, outputs }: Plugin): SavedPlugin {
  const picked = (declarations: object, keys: readonly string[]): Record<string, never> =>
    Object.fromEntries(
      Object.entries(declarations).map(([key, declared]) => {
        const fields = Object.entries(declared as object).filter(([field]) => keys.includes(field));
        return [key, Object.fromEntries(fields) as never];
      }),
    );
  return {
    name,
    version,
    inputs: picked(inputs, ['kind', 'isFormula', 'vectorsOnly']),
    outputs: picked(outputs, ['kind', 'paired']),
  };
}

function describeBinding({ source, ...binding }: BindingDescription): BindingDescription {
  const { name, location, settings } = source;
  const isUrl = location !== undefined && 'url' in location;
  return {
    ...binding,
    source: {
      name: isUrl ? withoutCredentials(name) : name,
      location: isUrl ? { url: withoutCredentials(location.url) } : location,
      settings,
    },
  };
}

function saveItem(
  name: string,
  item: Item,
  encoder: Encoder,
  sourceData: boolean,
): Manifest['items'][number] {
  if (item.type === 'data') {
    const binding = item.link && describeBinding(item.link.description);
    const location = binding?.source.location;
    // What has come through a socket does not come again.
    const canBeRead =
      location !== undefined && !('url' in location && /^wss?:/i.test(location.url));
    return {
      type: 'data',
      name,
      binding,
      object: encoder.object(item.object, sourceData || !canBeRead),
    };
  }
  if (item.type === 'derived') {
    const { plugin, outputs, error } = item.node;
    const withData = sourceData || homeOf([plugin]) !== BUILT_IN || error !== undefined;
    const saved = Array.from(
      outputs,
      ([key, object]) => [key, encoder.object(object, withData)] as const,
    );
    return {
      type: 'derived',
      name,
      plugin: describePlugin(plugin),
      inputs: encoder.value(item.inputs),
      outputs: Object.fromEntries(saved),
    };
  }
  const { condition, description, level, actions = [] } = item.options;
  const { nextRow, eventCount } = item.monitor;
  const saved = actions.flatMap((action) =>
    typeof action === 'function'
      ? []
      : { name: action.name, options: encoder.value(action.options) },
  );
  return {
    type: 'monitor',
    name,
    condition,
    description,
    level,
    actions: saved,
    nextRow,
    eventCount,
  };
}

/** The whole store as bytes, once it has settled: data, definitions, bindings, monitors and the log. No credential is among them. */
export async function saveStore(
  store: Store,
  options: SaveOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  if (!(store instanceof Store))
    throw invalidOption('saveStore', 'store', store, 'what createStore gave');
  checkOptionNames('saveStore', options, ['state', 'sourceData']);
  const { state = store.savedState, sourceData = true } = options;
  await store.settled();

  const { wiring } = store[STRUCTURE];
  const encoder = new Encoder((object) =>
    wiring.ownerOf(object) === undefined ? undefined : object.name,
  );
  const order = [...wiring.items.keys()];
  const inOrder = [
    ...order.filter((name) => !wiring.resolved.has(name)),
    ...wiring.resolved.keys(),
  ];
  const items = inOrder.flatMap((name) => {
    const item = wiring.items.get(name);
    return item ? saveItem(name, item, encoder, sourceData) : [];
  });
  const manifest: Manifest = {
    items,
    order,
    log: encoder.value(store.log.entries),
    state: encoder.value(state),
  };
  return pack(manifest, encoder.arrays);
}
