import {
  GraticuleError,
  type InputDeclarations,
  type Observable,
  type Plugin,
  type RunOptions,
  runPlugin,
  type Store,
} from '@graticule/core';
import { resolveInputs } from '@graticule/core/internal';
import { failureOf, lookUpIn } from './data-input';
import { fingerprint } from './fingerprint';

/** One run of a plugin that a hook wants. */
export interface Job<Result> {
  /** Equal for equal plugins and inputs, whatever the versions of their data. */
  key: string;
  /** The columns and other live objects among the inputs. */
  sources: Observable[];
  /** `undefined` while data that the plugin needs is still to come. */
  run: ((controls: RunOptions) => Promise<Result>) | undefined;
}

function failingJob(problem: GraticuleError): Job<never> {
  return { key: fingerprint(problem.message), sources: [], run: () => Promise.reject(problem) };
}

function isWaiting({ inputs: declarations }: Plugin, inputs: Record<string, unknown>): boolean {
  return Object.entries(declarations).some(([name, { kind, optional }]) => {
    const isData = kind === 'vector' || kind === 'matrix';
    return isData && !optional && name in inputs && inputs[name] === undefined;
  });
}

export function describeJob<Result>(
  plugin: Plugin<InputDeclarations, Result>,
  given: object,
  store: Store | undefined,
): Job<Result> {
  try {
    const { inputs, sources } = resolveInputs(plugin, given, lookUpIn(store));
    const failure = sources
      .map((source) => failureOf(source, store))
      .find((error) => error !== undefined);
    if (failure) return failingJob(failure);
    return {
      key: fingerprint([plugin.name, plugin.version, Reflect.get(plugin, 'compute'), inputs]),
      sources,
      run: isWaiting(plugin, inputs)
        ? undefined
        : (controls) => runPlugin(plugin, inputs as never, controls),
    };
  } catch (cause) {
    return failingJob(GraticuleError.from(cause, 'plugin-failed', plugin.name));
  }
}
