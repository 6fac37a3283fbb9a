import { Column } from '../arrays/column';
import type { Observable } from '../arrays/observable';
import { GraticuleError } from '../errors/graticule-error';
import type { InputDeclarations } from '../plugins/declaration';
import type { Plugin } from '../plugins/define-plugin';
import { prepareInputs } from '../plugins/prepare-inputs';
import { compute, present } from '../plugins/run-plugin';
import { createOutput, type Output } from './outputs';

/** A plugin's result in a store, kept up to date with its inputs. */
export interface Derived<Result = unknown> {
  readonly name: string;
  readonly plugin: Plugin;
  /** The last result that succeeded; `undefined` before the first. */
  readonly result: Result | undefined;
  /** Why the last run failed. The outputs then keep their earlier values. */
  readonly error: GraticuleError | undefined;
}

export class DerivedNode<Result = unknown> implements Derived<Result> {
  name: string;
  readonly plugin: Plugin<InputDeclarations, Result>;
  /** The outputs that are objects of the store, by output name. */
  readonly outputs = new Map<string, Output>();
  readonly sources: readonly Observable[];
  result: Result | undefined;
  error: GraticuleError | undefined;

  readonly #inputs: Record<string, unknown>;
  #computedFrom: string | undefined;

  constructor(
    name: string,
    plugin: Plugin<InputDeclarations, Result>,
    inputs: Record<string, unknown>,
    sources: readonly Observable[],
  ) {
    this.name = name;
    this.plugin = plugin;
    this.#inputs = inputs;
    this.sources = sources;

    const rates = sources.map((source) => (source instanceof Column ? source.samplesPerFrame : 1));
    for (const [key, declared] of Object.entries(plugin.outputs)) {
      const output = createOutput(
        `${name}.${key}`,
        declared,
        Math.max(1, ...rates),
        plugin,
        inputs,
      );
      if (output) this.outputs.set(key, output);
    }
  }

  /** Its objects by the names that they have when it is called `name`. The first output has two. */
  entriesAs(name: string): [string, Observable][] {
    const entries = Array.from(this.outputs, ([key, { object }]): [string, Observable] => [
      `${name}.${key}`,
      object,
    ]);
    const first = this.outputs.get(Object.keys(this.plugin.outputs)[0]);
    return first ? [[name, first.object], ...entries] : entries;
  }

  /** Recomputes if an input has changed since the last run, and says whether it did. */
  async update(): Promise<boolean> {
    const versions = this.sources.map((source) => source.version).join();
    if (versions === this.#computedFrom) return false;
    this.#computedFrom = versions;
    try {
      await this.#run();
    } catch (error) {
      this.error = GraticuleError.from(error, 'plugin-failed', this.plugin.name);
    }
    return true;
  }

  /** Takes on the failure of an object that this one reads, rather than compute on stale data. */
  failWith(error: GraticuleError): void {
    this.error = error;
    this.#computedFrom = undefined;
  }

  async #run(): Promise<void> {
    const { plugin } = this;
    const { inputs, offset } = prepareInputs(plugin, this.#inputs);
    const computed = (await compute(plugin, inputs)) as Record<string, unknown>;
    // Every output is checked before any is published.
    const steps = Array.from(this.outputs, ([key, output]) =>
      output.prepare(computed[key], offset),
    );
    this.result = present(plugin, computed, inputs);
    this.error = undefined;
    for (const publish of steps) publish();
  }
}
