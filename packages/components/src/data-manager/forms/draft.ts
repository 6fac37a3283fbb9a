import { GraticuleError, type Plugin, runPlugin, type Store } from '@graticule/core';
import { resolveInputs } from '@graticule/core/internal';
import { kitsOf } from '../installed-plugins';
import { type Inputs, isRequired, withoutUndefined } from './inputs';
import { KitChoice } from './kit-choice';
import { readParameters, withParameters } from './parameters';

/** A job that takes longer is taken to be sound, and any failure shows in the store. */
const LONGEST_TRIAL_MS = 500;

/** The inputs, with a first value for each that is required and whose control cannot be empty. */
export function startDraft(store: Store, plugin: Plugin, given: Inputs): Inputs {
  const draft = { ...given };
  for (const [key, declared] of Object.entries(plugin.inputs)) {
    if (!isRequired(declared)) continue;
    if (declared.kind === 'boolean') draft[key] ??= false;
    if (declared.kind === 'variables') draft[key] ??= {};
    if (declared.kind === 'model' || declared.kind === 'filter')
      draft[key] ??= new KitChoice(kitsOf(store, declared.kind)[0]);
  }
  return draft;
}

/** The inputs as the store takes them, less what was typed for the parameters of another model. */
export function finishDraft(plugin: Plugin, draft: Inputs): Inputs {
  const rows = readParameters(plugin, draft);
  const inputs = withoutUndefined(rows ? withParameters(plugin, draft, rows) : draft);
  for (const [key, value] of Object.entries(inputs))
    if (value instanceof KitChoice) inputs[key] = value.make();
  return inputs;
}

/** Runs the plugin outside the store, and gives its error if it fails soon. An unknown name throws. */
export async function tryInputs(
  store: Store,
  plugin: Plugin,
  inputs: Inputs,
): Promise<GraticuleError | undefined> {
  const resolved = resolveInputs(plugin, inputs, (name, kind) => store.get(name, kind));
  const signal = AbortSignal.timeout(LONGEST_TRIAL_MS);
  const timeout = new Promise((resolve) => signal.addEventListener('abort', resolve));
  try {
    await Promise.race([runPlugin(plugin, resolved.inputs as never, { signal }), timeout]);
    return undefined;
  } catch (error) {
    return error instanceof GraticuleError ? error : undefined;
  }
}
