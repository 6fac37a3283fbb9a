import { Column } from '../arrays/column';
import type { Align } from '../arrays/pair-rows';
import { samplesOf } from '../arrays/values';
import { GraticuleError } from '../errors/graticule-error';
import type { InputDeclarations } from '../plugins/declaration';
import type { Plugin } from '../plugins/define-plugin';
import { prepareInputs } from '../plugins/prepare-inputs';
import { compute, present } from '../plugins/run-plugin';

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
  readonly name: string;
  readonly plugin: Plugin<InputDeclarations, Result>;
  /** The vector outputs, by output name. */
  readonly columns = new Map<string, Column>();
  readonly sources: readonly Column[];
  result: Result | undefined;
  error: GraticuleError | undefined;

  readonly #inputs: Record<string, unknown>;
  readonly #align: Align | undefined;
  #computedFrom: string | undefined;

  constructor(
    name: string,
    plugin: Plugin<InputDeclarations, Result>,
    inputs: Record<string, unknown>,
    align: Align | undefined,
  ) {
    this.name = name;
    this.plugin = plugin;
    this.#inputs = inputs;
    this.#align = align;
    this.sources = Object.values(inputs).filter((value) => value instanceof Column);

    const fastestRate = Math.max(1, ...this.sources.map((source) => source.samplesPerFrame));
    for (const [output, { kind, paired }] of Object.entries(plugin.outputs)) {
      if (kind !== 'vector') continue;
      const samplesPerFrame = paired ? fastestRate : 1;
      this.columns.set(output, new Column([], { name: `${name}.${output}`, samplesPerFrame }));
    }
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
    const { inputs, offset } = prepareInputs(plugin, this.#inputs, this.#align);
    const computed = (await compute(plugin, inputs)) as Record<string, ArrayLike<number>>;
    // Every output is checked before any is published.
    const vectors = [...this.columns].map(([output, column]) => {
      const samples = samplesOf(plugin.name, `the output ${output}`, computed[output]);
      return { column, samples, offset: plugin.outputs[output].paired ? offset : 0 };
    });

    this.result = present(plugin, computed, inputs);
    this.error = undefined;
    for (const { column, samples, offset } of vectors) {
      column.replace(samples, { offset, copy: false });
    }
  }
}
