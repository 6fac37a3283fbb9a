import {
  type Align,
  Column,
  GraticuleError,
  type InputDeclarations,
  type Plugin,
  type PluginInputs,
  runPlugin,
  type Store,
} from '@graticule/core';
import { failureOf, lookUp } from './data-input';
import { fingerprint } from './fingerprint';

/** One run of a plugin that a hook wants. */
export interface Job<Result> {
  /** Equal for equal plugins and inputs, whatever the columns' versions. */
  key: string;
  /** The live columns among the inputs. */
  columns: Column[];
  /** `undefined` while data that the plugin needs is still to come. */
  run: (() => Promise<Result>) | undefined;
}

export function describeJob<Result>(
  plugin: Plugin<InputDeclarations, Result>,
  given: object,
  align: Align | undefined,
  store: Store | undefined,
): Job<Result> {
  const inputs: Record<string, unknown> = { ...given };
  let problem: GraticuleError | undefined;
  let isWaiting = false;
  for (const [name, declared] of Object.entries(plugin.inputs)) {
    if (declared.kind !== 'vector') continue;
    const value = inputs[name];
    const found = typeof value === 'string' ? lookUp(value, store) : value;
    if (found instanceof GraticuleError) problem ??= found;
    else inputs[name] = found;
    problem ??= failureOf(found, store);
    isWaiting ||= name in inputs && value === undefined && !declared.optional;
  }

  const run = (): Promise<Result> =>
    problem
      ? Promise.reject(problem)
      : runPlugin(plugin, inputs as PluginInputs<InputDeclarations>, { align });
  const { name, version } = plugin;
  return {
    key: fingerprint([
      name,
      version,
      Reflect.get(plugin, 'compute'),
      inputs,
      align,
      problem?.message,
    ]),
    columns: Object.values(inputs).filter((value) => value instanceof Column),
    run: isWaiting && !problem ? undefined : run,
  };
}
