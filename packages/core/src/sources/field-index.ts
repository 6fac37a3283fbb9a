import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { unknownName } from '../errors/suggest';
import { attributeFields } from './binary/array-field';
import {
  type FieldKind,
  type FieldReader,
  INDEX,
  type MatrixReader,
  type ReaderOfKind,
  type VectorReader,
} from './field';
import type { FileContents } from './format';
import { BLOCK_LENGTH } from './read-samples';

const READ_BY = {
  vector: 'readVector',
  matrix: 'readMatrix',
  scalar: 'readScalar',
  string: 'readString',
};

export function indexField(frameCount: number): VectorReader {
  return {
    name: INDEX,
    kind: 'vector',
    frameCount,
    read: ({ start, end }) => new Float64Array(end - start).map((_, i) => start + i),
  };
}

/** The samples at one x of a matrix's first plane, as of a table that was saved as an array. */
function columnOf(matrix: MatrixReader, ix: number): VectorReader {
  const { name, unit, width, height, blockLength = BLOCK_LENGTH } = matrix;
  return {
    name: `${name}[${ix}]`,
    kind: 'vector',
    unit,
    frameCount: height,
    blockLength: Math.ceil(blockLength / width),
    async read({ start, end, signal }) {
      const rows = await matrix.read({ start: start * width, end: end * width, frame: 0, signal });
      return new Float64Array(end - start).map((_, row) => rows[row * width + ix]);
    },
  };
}

/** A file's fields by name, with those that every format gets for nothing. */
export class FieldIndex {
  readonly frameCount: number;
  /** The file's own fields that are not hidden, and then `INDEX`. */
  readonly listed: readonly FieldReader[];
  readonly #sourceName: string;
  readonly #byName = new Map<string, FieldReader[]>();

  constructor(sourceName: string, { fields, frameCount }: FileContents) {
    const lengthOf = (field: FieldReader): number =>
      field.kind === 'vector' || field.kind === 'matrix' ? (field.frameCount ?? 1) : 0;
    const own = fields.filter(({ hidden }) => !hidden);
    this.#sourceName = sourceName;
    this.frameCount = frameCount ?? own.reduce((most, field) => Math.max(most, lengthOf(field)), 0);

    const index = fields.some(({ name }) => name === INDEX) ? [] : [indexField(this.frameCount)];
    this.listed = [...own, ...index];
    for (const field of [...fields, ...index]) {
      this.#byName.set(field.name, [...(this.#byName.get(field.name) ?? []), field]);
    }
  }

  /** The field of that name, which must be of `kind` if that is given. */
  find<Kind extends FieldKind>(name: string, kind?: Kind): ReaderOfKind[Kind] {
    const named = this.#named(name);
    const field = named.find((candidate) => kind === undefined || candidate.kind === kind);
    if (field) return field as ReaderOfKind[Kind];
    if (named.length === 0) {
      const names = this.listed.map((listed) => listed.name);
      throw unknownName(this.#sourceName, 'field', name, names);
    }
    const actual = named[0].kind;
    const column = actual === 'matrix' ? `, or one of its columns as "${named[0].name}[0]"` : '';
    throw new GraticuleError(
      'unknown-name',
      `${this.#sourceName}: ${describe(name)} is a ${actual}, not a ${String(kind)}. ` +
        `Read it with ${READ_BY[actual]}${column}.`,
    );
  }

  /** The name of the matrix that is read when none is named. */
  get firstMatrix(): string {
    const all = [...this.listed, ...[...this.#byName.values()].flat()];
    const matrix = all.find(({ kind }) => kind === 'matrix');
    if (matrix) return matrix.name;
    throw new GraticuleError('unknown-name', `${this.#sourceName} has no matrix.`);
  }

  #named(name: string): FieldReader[] {
    const exact = this.#byName.get(name);
    if (exact || typeof name !== 'string') return exact ?? [];

    const positioned = /^[1-9]\d*$/.test(name) ? this.listed.at(Number(name) - 1) : undefined;
    if (positioned && positioned.name !== INDEX) return this.#named(positioned.name);

    const column = /^(.+)\[(\d+)\]$/s.exec(name);
    if (column) {
      const ix = Number(column[2]);
      return (this.#byName.get(column[1]) ?? []).flatMap((field) =>
        field.kind === 'matrix' && ix < field.width ? [columnOf(field, ix)] : [],
      );
    }

    const owner = name.slice(0, name.lastIndexOf('@') + 1);
    const { attributes = {} } = this.#byName.get(owner.slice(0, -1))?.[0] ?? {};
    return attributeFields(attributes, owner).filter((field) => field.name === name);
  }
}
