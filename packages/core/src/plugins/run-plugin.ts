import { GraticuleError } from '../errors/graticule-error';
import type { InputDeclarations, PluginInputs } from './declaration';
import { checkPlugin, type Plugin } from './define-plugin';
import { prepareInputs } from './prepare-inputs';
import { computeInWorker, workerFor } from './worker/client';

/** The options of `runPlugin`. */
export interface RunOptions {
  /** Cancels a job that is in a worker, or waits for one. The run then rejects with its reason. */
  signal?: AbortSignal;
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
  options: RunOptions = {},
): Promise<Result> {
  checkPlugin('runPlugin', plugin);
  let signal: AbortSignal | undefined;
  try {
    const prepared = prepareInputs(plugin, inputs).inputs;
    const host = workerFor(plugin, prepared);
    // Read only for a worker: TanStack Query cancels, and runs again, a job that has read its signal.
    signal = host && options.signal;
    const job = host ? computeInWorker(host, plugin, prepared, signal) : plugin.compute(prepared);
    return present(plugin, await job, prepared);
  } catch (error) {
    signal?.throwIfAborted();
    throw GraticuleError.from(error, 'plugin-failed', plugin.name);
  }
}
