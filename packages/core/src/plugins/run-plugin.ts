import { GraticuleError } from '../errors/graticule-error';
import type { InputDeclarations, PluginInputs } from './declaration';
import { checkPlugin, type Plugin } from './define-plugin';
import { prepareInputs } from './prepare-inputs';
import { computeInWorker, suitsWorker } from './worker/client';

/** Computes from prepared inputs: in the worker if the job suits it and it works, or else here. */
export async function compute(plugin: Plugin, inputs: Record<string, unknown>): Promise<unknown> {
  const reply = suitsWorker(plugin, inputs) ? await computeInWorker(plugin, inputs) : undefined;
  return reply ? reply.computed : plugin.compute(inputs);
}

export function present<Result>(
  plugin: Plugin<InputDeclarations, Result>,
  computed: unknown,
  inputs: Record<string, unknown>,
): Result {
  // Without `present`, a plugin's Result type is what it computes.
  return plugin.present ? plugin.present(computed, inputs) : (computed as Result);
}

/**
 * Runs a plugin once, on its inputs as they are now. A large job of a built-in plugin goes to a
 * worker where one can start. Whatever the plugin throws arrives as a `GraticuleError`.
 */
export async function runPlugin<Inputs extends InputDeclarations, Result>(
  plugin: Plugin<Inputs, Result>,
  inputs: PluginInputs<Inputs>,
): Promise<Result> {
  checkPlugin('runPlugin', plugin);
  try {
    const prepared = prepareInputs(plugin, inputs).inputs;
    return present(plugin, await compute(plugin, prepared), prepared);
  } catch (error) {
    throw GraticuleError.from(error, 'plugin-failed', plugin.name);
  }
}
