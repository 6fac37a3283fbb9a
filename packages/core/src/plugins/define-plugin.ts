import { checkChoice, checkOptionNames, checkType, invalidOption } from '../errors/check';
import type {
  ComputeInputs,
  ComputeOutputs,
  InputDeclarations,
  OutputDeclarations,
} from './declaration';

interface PluginDescription<Inputs, Outputs> {
  /** Unique among the plugins of an application. */
  readonly name: string;
  /** What a form calls it. Default: its name, in words. */
  readonly label?: string;
  readonly description?: string;
  readonly author?: string;
  readonly version?: string;
  readonly inputs: Inputs;
  /** In a store, the first output also goes by the derived object's plain name. */
  readonly outputs: Outputs;
  /**
   * Whether, with these inputs, each row of every output depends on that row alone. A store then
   * computes only the rows that were appended.
   */
  readonly isRowWise?: (inputs: Readonly<Record<string, unknown>>) => boolean;
}

/** What `definePlugin` takes. */
export interface PluginDefinition<
  Inputs extends InputDeclarations,
  Outputs extends OutputDeclarations,
  Computed,
  Result,
> extends PluginDescription<Inputs, Outputs> {
  /** A pure function that leaves its inputs as they are and returns cloneable data. */
  readonly compute: (inputs: ComputeInputs<Inputs>) => Computed;
  /** Adds what cannot be cloned, such as methods, to what `compute` returned. */
  readonly present?: (computed: Computed, inputs: ComputeInputs<Inputs>) => Result;
}

/** A computation that the store and the hooks can run. Make one with `definePlugin`. */
export interface Plugin<
  Inputs extends InputDeclarations = InputDeclarations,
  Result = unknown,
> extends PluginDescription<Inputs, OutputDeclarations> {
  /** Only a kit has this: what calling it makes, and which of its inputs that call takes. */
  readonly kit?: { readonly makes: 'model' | 'filter'; readonly inputs: InputDeclarations };
  compute(inputs: Record<string, unknown>): unknown;
  present?(computed: unknown, inputs: Record<string, unknown>): Result;
}

const FIELDS = [
  'name',
  'label',
  'description',
  'author',
  'version',
  'inputs',
  'outputs',
  'isRowWise',
  'compute',
  'present',
];
const INPUT_KINDS = [
  'vector',
  'matrix',
  'variables',
  'scalar',
  'string',
  'boolean',
  'choice',
  'model',
  'filter',
  'record',
];
const OUTPUT_KINDS = ['vector', 'matrix', 'scalar', 'string', 'boolean', 'record'];

function checkKinds(where: string, field: string, declared: unknown, kinds: string[]): void {
  if (typeof declared !== 'object' || declared === null) {
    throw invalidOption(where, field, declared, "an object such as { y: { kind: 'vector' } }");
  }
  for (const [name, declaration] of Object.entries(declared)) {
    const kind = (declaration as { kind?: unknown } | null)?.kind;
    checkChoice(where, `${field}.${name}.kind`, kind, kinds);
  }
}

export function checkInputKinds(where: string, inputs: InputDeclarations): void {
  checkKinds(where, 'inputs', inputs, INPUT_KINDS);
  if ('align' in inputs) {
    throw invalidOption(where, 'an input', 'align', 'named otherwise: every plugin has that one');
  }
}

/** Declares a computation. The types of its inputs and of its result follow from the declaration. */
export function definePlugin<
  const Inputs extends InputDeclarations,
  const Outputs extends OutputDeclarations,
  Computed extends ComputeOutputs<Outputs>,
  Result = Computed,
>(definition: PluginDefinition<Inputs, Outputs, Computed, Result>): Plugin<Inputs, Result> {
  checkOptionNames('definePlugin', definition, FIELDS);
  checkType('definePlugin', 'name', definition.name, 'string');
  const where = `definePlugin ${definition.name}`;
  checkType(where, 'compute', definition.compute, 'function');
  checkInputKinds(where, definition.inputs);
  checkKinds(where, 'outputs', definition.outputs, OUTPUT_KINDS);
  return { ...definition };
}

export function checkPlugin(where: string, plugin: unknown): void {
  if (plugin instanceof Object && 'compute' in plugin) return;
  throw invalidOption(where, 'plugin', plugin, 'a plugin, such as spectrumPlugin');
}
