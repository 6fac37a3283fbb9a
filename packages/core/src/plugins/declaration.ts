import type { Values } from '../arrays/column';
import type { FullGrid, Grid } from '../arrays/grid';
import type { Align } from '../arrays/pair-rows';
import type { Scalar, StringValue } from '../arrays/scalar';
import type { ModelInput } from '../fit/model';
import type { FilterInput } from '../signal/filters/filter';

interface Labelled {
  /** What a form calls it. */
  label?: string;
}

interface Input<Kind extends string> extends Labelled {
  kind: Kind;
  /** Whether it may be left out although it has no default. */
  optional?: boolean;
  /** Whether a form keeps it under "More options". */
  advanced?: boolean;
}

interface VectorInput extends Input<'vector'> {
  /** Whether its rows belong with those of the other vectors. Default `true`. */
  paired?: boolean;
  /** Whether one number may stand for the same value in every row. */
  acceptsNumber?: boolean;
  /** `rows`: when it is left out, it is the numbers of the paired rows. */
  default?: 'rows';
}

interface ScalarInput extends Input<'scalar'> {
  default?: number;
  min?: number;
  max?: number;
  integer?: boolean;
}

interface StringInput extends Input<'string'> {
  default?: string;
  /** Another input, whose unit this one is when it is left out. */
  unitOf?: string;
  /** Whether it is a formula, whose names in brackets follow a rename in the store. */
  isFormula?: boolean;
}

interface BooleanInput extends Input<'boolean'> {
  default?: boolean;
}

interface ChoiceInput extends Input<'choice'> {
  choices: readonly string[];
  default?: string;
}

/** An object of the store that a plugin wants among its variables. */
export interface Need {
  name: string;
  /** Whether a column is wanted whole, under the key `name[]`, rather than paired with the vectors. */
  isWhole?: boolean;
  /** Where a formula names it. */
  position?: number;
}

/** Inputs that are known only from the others, as a formula's columns are from its text. */
interface VariablesInput extends Input<'variables'> {
  needs: (inputs: Readonly<Record<string, unknown>>) => readonly Need[];
  /** Whether they are all vectors, so that a string among them is a column's name. */
  vectorsOnly?: boolean;
}

interface RecordInput extends Input<'record'> {
  /**
   * What it holds, by which a form lays it out: a `[min, max]`, or what `fit` takes under that
   * name for the parameters of the plugin's model. Any other record is typed as JSON.
   */
  role?: 'range' | 'initial' | 'fixed' | 'bounds';
}

/** One input of a plugin. */
export type InputDeclaration =
  | VectorInput
  | ScalarInput
  | StringInput
  | BooleanInput
  | ChoiceInput
  | VariablesInput
  | Input<'matrix'>
  | Input<'model'>
  | Input<'filter'>
  | RecordInput;

/** One output of a plugin. */
export interface OutputDeclaration extends Labelled {
  kind: 'vector' | 'matrix' | 'scalar' | 'string' | 'boolean' | 'record';
  /** Whether a vector has one value for each paired row of the inputs. Default `false`. */
  paired?: boolean;
  /** An input of the same quantity. In a store the output has its unit, and is a time if that is. */
  like?: string;
  /** Or its unit in a store, from the units of the inputs and from their values as given. */
  unit?: (
    units: Readonly<Record<string, string | undefined>>,
    inputs: Readonly<Record<string, unknown>>,
  ) => string | undefined;
}

/** A plugin's inputs, by name. */
export type InputDeclarations = Readonly<Record<string, InputDeclaration>>;
/** A plugin's outputs, by name. */
export type OutputDeclarations = Readonly<Record<string, OutputDeclaration>>;

interface ComputedTypes {
  vector: Float64Array;
  matrix: FullGrid;
  scalar: number;
  string: string;
  boolean: boolean;
  choice: string;
  model: ModelInput;
  filter: FilterInput;
  record: object;
  variables: Readonly<Record<string, Float64Array | number | string>>;
}

interface GivenTypes<Name> extends Omit<
  ComputedTypes,
  'vector' | 'matrix' | 'scalar' | 'string' | 'variables'
> {
  vector: Values | Name;
  matrix: Grid | Name;
  scalar: number | Scalar | NonNullable<Name>;
  string: string | StringValue;
  variables: Readonly<Record<string, Values | number | Scalar | string | StringValue>>;
}

interface ReturnedTypes extends Omit<ComputedTypes, 'vector' | 'matrix'> {
  vector: ArrayLike<number>;
  matrix: Grid;
}

type TypeOf<
  Declared extends InputDeclaration,
  Types extends Record<InputDeclaration['kind'], unknown>,
> = Declared extends {
  choices: readonly (infer Choice)[];
}
  ? Choice
  : Types[Declared['kind']];

type GivenType<Declared extends InputDeclaration, Name> =
  TypeOf<Declared, GivenTypes<Name>> | (Declared extends { acceptsNumber: true } ? number : never);

type Omissible = { optional: true } | { default: unknown };

/** What `compute` receives: defaults filled in, and vectors paired and as Float64Arrays. */
export type ComputeInputs<Inputs extends InputDeclarations> = {
  [Key in keyof Inputs]: Inputs[Key] extends { optional: true }
    ? TypeOf<Inputs[Key], ComputedTypes> | undefined
    : TypeOf<Inputs[Key], ComputedTypes>;
};

/** What a caller gives a plugin. `Name` is what else may stand for data there, such as its name. */
export type PluginInputs<Inputs extends InputDeclarations, Name = never> = {
  [Key in keyof Inputs as Inputs[Key] extends Omissible ? never : Key]: GivenType<
    Inputs[Key],
    Name
  >;
} & {
  [Key in keyof Inputs as Inputs[Key] extends Omissible ? Key : never]?: GivenType<
    Inputs[Key],
    Name
  >;
} & {
  /** How vectors of different lengths are paired. Default `rows`. */
  align?: Align;
};

/** The least that `compute` returns. */
export type ComputeOutputs<Outputs extends OutputDeclarations> = {
  [Key in keyof Outputs]: ReturnedTypes[Outputs[Key]['kind']];
};
