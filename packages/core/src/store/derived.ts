import { Column } from '../arrays/column';
import { DROP_BEFORE } from '../arrays/mirror';
import { Observable } from '../arrays/observable';
import { GraticuleError } from '../errors/graticule-error';
import type { InputDeclarations } from '../plugins/declaration';
import type { Plugin } from '../plugins/define-plugin';
import { type PreparedInputs, prepareInputs } from '../plugins/prepare-inputs';
import { present } from '../plugins/run-plugin';
import { computeInWorker, workerFor } from '../plugins/worker/client';
import { createOutput, type Output } from './outputs';
import { absenceOf } from './saving/stand-ins';
import { mirror, setShadow, shadowOf } from './shadows';

/** A plugin's result in a store, kept up to date with its inputs. */
export interface Derived<Result = unknown> {
  readonly name: string;
  readonly plugin: Plugin;
  /** As they were given, with the store's objects by their names. */
  readonly inputs: Readonly<Record<string, unknown>>;
  /** The last result that succeeded; `undefined` before the first. */
  readonly result: Result | undefined;
  /** Why the last run failed, or that of an object that it reads. The outputs then keep their earlier values. */
  readonly error: GraticuleError | undefined;
  /** Whether the error is that of an object that it reads. */
  readonly isStale: boolean;
}

/** A definition's inputs with objects in place of names, and those of them that can change. */
export interface Resolved {
  inputs: Record<string, unknown>;
  sources: readonly Observable[];
}

type Outcome<Result> = Pick<Derived<Result>, 'result' | 'error' | 'isStale'>;

function inShadows(inputs: Record<string, unknown>, plugin: Plugin): Record<string, unknown> {
  const swap = (value: unknown): unknown => (value instanceof Observable ? shadowOf(value) : value);
  const swapAll = (
    record: object,
    each: (value: unknown, key: string) => unknown,
  ): Record<string, unknown> =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, each(value, key)]));
  const holdsVariables = (key: string): boolean =>
    Object.hasOwn(plugin.inputs, key) && plugin.inputs[key].kind === 'variables';
  return swapAll(inputs, (value, key) =>
    holdsVariables(key) ? swapAll(value as object, swap) : swap(value),
  );
}

function outputsFor(
  name: string,
  plugin: Plugin,
  { inputs, sources }: Resolved,
): Map<string, Output> {
  const rates = sources.map((source) => (source instanceof Column ? source.samplesPerFrame : 1));
  const outputs = new Map<string, Output>();
  for (const [key, declared] of Object.entries(plugin.outputs)) {
    const output = createOutput(`${name}.${key}`, declared, Math.max(1, ...rates), plugin, inputs);
    if (output) outputs.set(key, output);
  }
  return outputs;
}

/** It computes from the shadows of its inputs into those of its outputs, and shows nothing until `publish`. */
export class DerivedNode<Result = unknown> implements Derived<Result> {
  name: string;
  readonly plugin: Plugin<InputDeclarations, Result>;
  /** The outputs that are objects of the store, by output name. */
  readonly outputs = new Map<string, Observable>();
  inputs: Readonly<Record<string, unknown>> = {};
  sources: readonly Observable[] = [];
  result: Result | undefined;
  error: GraticuleError | undefined;
  isStale = false;
  /** What it will show when the pass ends. */
  next: Outcome<Result> = { result: undefined, error: undefined, isStale: false };

  readonly #working: Map<string, Output>;
  #shadowed: Record<string, unknown> = {};
  #computedFrom: string | undefined;
  /** The inputs but for appends, in the last run, if that may be continued. */
  #continuable: string | undefined;
  #hasNewOutputs = false;

  constructor(name: string, plugin: Plugin<InputDeclarations, Result>, resolved: Resolved) {
    this.name = name;
    this.plugin = plugin;
    this.#working = outputsFor(name, plugin, resolved);
    for (const [key, { object }] of outputsFor(name, plugin, resolved)) {
      this.outputs.set(key, object);
      setShadow(object, this.#working.get(key)?.object ?? object);
    }
  }

  /** Its objects by the names that they have when it is called `name`. The first output has two. */
  entriesAs(name: string): [string, Observable][] {
    const entries = Array.from(this.outputs, ([key, object]): [string, Observable] => [
      `${name}.${key}`,
      object,
    ]);
    const first = this.outputs.get(Object.keys(this.plugin.outputs)[0]);
    return first ? [[name, first], ...entries] : entries;
  }

  /** Takes its inputs. `isNew` is false where only their names have changed. */
  wire(inputs: Readonly<Record<string, unknown>>, resolved: Resolved, isNew: boolean): void {
    this.inputs = inputs;
    this.sources = resolved.sources;
    this.#shadowed = inShadows(resolved.inputs, this.plugin);
    if (!isNew) return;
    this.#computedFrom = undefined;
    this.#continuable = undefined;
  }

  /** Shows saved data until it has been computed. */
  preload(key: string, saved: Observable): void {
    const object = this.outputs.get(key);
    if (!object) return;
    mirror(shadowOf(object), saved);
    mirror(object, shadowOf(object));
  }

  /** Recomputes if an input has changed. It gives a promise only if that goes to a worker. */
  update(
    upstreamError: GraticuleError | undefined,
    signal: AbortSignal,
  ): Promise<void> | undefined {
    const versions = this.sources.map((source) => shadowOf(source).version).join();
    if (upstreamError) {
      this.next = { ...this.next, error: upstreamError, isStale: true };
      this.#computedFrom = undefined;
    }
    if (upstreamError || versions === this.#computedFrom) return undefined;

    const fail = (cause: unknown): void => {
      if (signal.aborted) return;
      const error = GraticuleError.from(cause, 'plugin-failed', this.plugin.name);
      this.next = { ...this.next, error, isStale: false };
      this.#computedFrom = versions;
    };
    try {
      return this.#run(versions, signal)?.catch(fail);
    } catch (cause) {
      fail(cause);
      return undefined;
    }
  }

  /** Shows what the pass has computed, and says whether that was anything. */
  publish(): boolean {
    const isChanged = this.#hasNewOutputs || this.next.error !== this.error;
    Object.assign(this, this.next);
    for (const object of this.#hasNewOutputs ? this.outputs.values() : [])
      mirror(object, shadowOf(object));
    this.#hasNewOutputs = false;
    return isChanged;
  }

  #run(versions: string, signal: AbortSignal): Promise<void> | undefined {
    const { plugin } = this;
    const absence = absenceOf(plugin);
    if (absence) throw absence;
    const edits = this.sources
      .map(shadowOf)
      .map((each) => (each instanceof Column ? each.revision : each.version))
      .join();
    const [first] = this.#working.values();
    const known =
      edits === this.#continuable && first.object instanceof Column ? first.object : undefined;
    const prepared = prepareInputs(plugin, this.#shadowed, known && known.offset + known.length);

    const take = (computed: unknown): void => {
      signal.throwIfAborted();
      this.#take(computed as Record<string, unknown>, prepared);
      this.#computedFrom = versions;
      this.#continuable = this.#isRowWise ? edits : undefined;
    };
    const host = workerFor(plugin, prepared.inputs, this.#computedFrom !== undefined);
    const job = host
      ? computeInWorker(host, plugin, prepared.inputs, signal)
      : plugin.compute(prepared.inputs);
    if (job instanceof Promise) return job.then(take);
    take(job);
    return undefined;
  }

  get #isRowWise(): boolean {
    const { outputs, isRowWise } = this.plugin;
    const areRows = Object.values(outputs).every(({ kind, paired }) => kind === 'vector' && paired);
    return areRows && this.#working.size > 0 && isRowWise?.(this.#shadowed) === true;
  }

  #take(computed: Record<string, unknown>, { inputs, offset, skipped }: PreparedInputs): void {
    // Every output is checked before any is changed.
    const fresh = outputsFor(this.name, this.plugin, {
      inputs: this.#shadowed,
      sources: this.sources.map(shadowOf),
    });
    for (const [key, output] of fresh) output.fill(computed[key], offset);

    const whole = { ...computed };
    for (const [key, { object }] of this.#working) {
      const made = fresh.get(key)?.object ?? object;
      if (skipped !== undefined && object instanceof Column && made instanceof Column) {
        object.append(made.values);
        object[DROP_BEFORE](offset);
        whole[key] = object.values;
      } else {
        mirror(object, made);
      }
    }
    this.#hasNewOutputs = true;
    this.next = {
      result: present(this.plugin, skipped === undefined ? computed : whole, inputs),
      error: undefined,
      isStale: false,
    };
  }
}
