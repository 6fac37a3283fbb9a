import type { Column, ColumnKind } from '../arrays/column';
import type { GridShape } from '../arrays/grid';

/** What a source's field holds. */
export type FieldKind = 'vector' | 'matrix' | 'scalar' | 'string';

/** What a file says about a field, such as a NetCDF variable's attributes or a FITS header. */
export type Attributes = Readonly<Record<string, string | number | readonly number[]>>;

/** Something that can be read from a source. */
export interface Field {
  name: string;
  kind: FieldKind;
  unit: string | undefined;
  /** 1 for all but a vector. */
  samplesPerFrame: number;
  /** The frames in which this field's ranges count. A matrix's frames are its planes. */
  frameCount: number;
  /** What a vector's numbers stand for. */
  columnKind?: ColumnKind;
  /** Of a matrix. */
  width?: number;
  height?: number;
  attributes: Attributes;
}

/** What every kind of field has. */
export interface FieldLabels {
  name: string;
  unit?: string;
  attributes?: Attributes;
  /** Keeps it out of `source.fields`. It can still be read by name. */
  hidden?: boolean;
  /** How many samples are best asked for at once. Default 2¹⁸. */
  blockLength?: number;
}

/** The samples from `start` up to, but without, `end`. They always exist. */
export interface SampleRequest {
  start: number;
  end: number;
  /** For a matrix, the plane in which `start` and `end` count, row by row from the bottom. */
  frame: number;
  signal?: AbortSignal;
}

type Eventually<T> = T | Promise<T>;

export interface VectorReader extends FieldLabels {
  kind: 'vector';
  frameCount: number;
  /** Default 1. */
  samplesPerFrame?: number;
  /** Default `number`. A `category` is read as texts, or as indices into `categories`. */
  columnKind?: ColumnKind;
  categories?: readonly string[];
  read(request: SampleRequest): Eventually<ArrayLike<number> | readonly string[]>;
}

export interface MatrixReader extends FieldLabels, GridShape {
  kind: 'matrix';
  /** The number of planes. Default 1. */
  frameCount?: number;
  /** The plane that is read when none is named: 0 by default, or −1 for the latest. */
  defaultFrame?: number;
  /** A plane's size and coordinates, where they differ from the field's or take a read to find. */
  shapeOf?(frame: number, signal?: AbortSignal): Eventually<GridShape>;
  read(request: SampleRequest): Eventually<ArrayLike<number>>;
}

export interface ScalarReader extends FieldLabels {
  kind: 'scalar';
  read(signal?: AbortSignal): Eventually<number>;
}

export interface StringReader extends FieldLabels {
  kind: 'string';
  read(signal?: AbortSignal): Eventually<string>;
}

/** One field as a format describes it: its labels and size, and how to read it. */
export type FieldReader = VectorReader | MatrixReader | ScalarReader | StringReader;

/** What only the built-in readers of text, streams and dirfiles add to a vector. */
export interface OwnVectorReader extends VectorReader {
  /** The frames before this one have left a rolling window. */
  firstFrame?: number;
  /** The whole field, where the reader holds it and keeps it up to date. */
  column?(): Column;
  /** Makes `frameCount` exact, before a read. */
  measure?(signal?: AbortSignal): Promise<void>;
}

export interface ReaderOfKind {
  vector: OwnVectorReader;
  matrix: MatrixReader;
  scalar: ScalarReader;
  string: StringReader;
}

/** The field that every source has: the number of each frame. */
export const INDEX = 'INDEX';

export function describeField(reader: FieldReader): Field {
  const { name, kind, unit, attributes = {} } = reader;
  const field = { name, kind, unit, samplesPerFrame: 1, frameCount: 1, attributes };
  if (reader.kind === 'vector') {
    const { samplesPerFrame = 1, frameCount, columnKind = 'number' } = reader;
    return { ...field, samplesPerFrame, frameCount, columnKind };
  }
  if (reader.kind !== 'matrix') return field;
  const { width, height, frameCount = 1 } = reader;
  return { ...field, width, height, frameCount };
}
