import type { Values } from '../arrays/column';
import type { Model } from '../fit/model';

interface Labelled {
  /** What a form calls it. */
  label?: string;
}

interface Input<Kind extends string> extends Labelled {
  kind: Kind;
  /** Whether it may be left out although it has no default. */
  optional?: boolean;
}

interface VectorInput extends Input<'vector'> {
  /** Whether its rows belong with those of the other vectors. Default `true`. */
  paired?: boolean;
  /** Whether one number may stand for the same value in every row. */
  acceptsNumber?: boolean;
}

interface ScalarInput extends Input<'scalar'> {
  default?: number;
  min?: number;
  max?: number;
}

interface StringInput extends Input<'string'> {
  default?: string;
}

interface BooleanInput extends Input<'boolean'> {
  default?: boolean;
}

interface ChoiceInput extends Input<'choice'> {
  choices: readonly string[];
  default?: string;
}

/** One input of a plugin. */
export type InputDeclaration =
  | VectorInput
  | ScalarInput
  | StringInput
  | BooleanInput
  | ChoiceInput
  | Input<'model'>
  | Input<'record'>;

/** One output of a plugin. */
export interface OutputDeclaration extends Labelled {
  kind: 'vector' | 'scalar' | 'string' | 'boolean' | 'record';
  /** Whether a vector has one value for each paired row of the inputs. Default `false`. */
  paired?: boolean;
}

export type InputDeclarations = Readonly<Record<string, InputDeclaration>>;
export type OutputDeclarations = Readonly<Record<string, OutputDeclaration>>;

interface TypeByKind<Vector> {
  vector: Vector;
  scalar: number;
  string: string;
  boolean: boolean;
  choice: string;
  model: Model;
  record: Readonly<Record<string, unknown>>;
}

type TypeOf<Declared extends InputDeclaration, Vector> = Declared extends {
  choices: readonly (infer Choice)[];
}
  ? Choice
  : TypeByKind<Vector>[Declared['kind']];

type GivenType<Declared extends InputDeclaration, Vector> = Declared extends { acceptsNumber: true }
  ? Vector | number
  : TypeOf<Declared, Vector>;

type Omissible = { optional: true } | { default: unknown };

/** What `compute` receives: defaults filled in, and vectors paired and as Float64Arrays. */
export type ComputeInputs<Inputs extends InputDeclarations> = {
  [Name in keyof Inputs]: Inputs[Name] extends { optional: true }
    ? TypeOf<Inputs[Name], Float64Array> | undefined
    : TypeOf<Inputs[Name], Float64Array>;
};

/** What a caller gives a plugin. `Vector` is whatever may stand for a vector in that place. */
export type PluginInputs<Inputs extends InputDeclarations, Vector = Values> = {
  [Name in keyof Inputs as Inputs[Name] extends Omissible ? never : Name]: GivenType<
    Inputs[Name],
    Vector
  >;
} & {
  [Name in keyof Inputs as Inputs[Name] extends Omissible ? Name : never]?: GivenType<
    Inputs[Name],
    Vector
  >;
};

/** The least that `compute` returns. */
export type ComputeOutputs<Outputs extends OutputDeclarations> = {
  [Name in keyof Outputs]: TypeByKind<ArrayLike<number>>[Outputs[Name]['kind']];
};
