import { dataViewOf, decodeNumbers, NUMBER_BYTES, type NumberType } from '../binary/number-types';
import { decodeString } from '../binary/stored-text';
import type { FileView } from '../bytes/file-view';
import type { Attributes } from '../field';
import { corruptFile, cutShort } from '../file-errors';

export type NetcdfType = NumberType | 'char';

interface Dimension {
  name: string;
  /** 0 for the dimension that grows. */
  length: number;
}

export interface Variable {
  name: string;
  dimensions: Dimension[];
  attributes: Attributes;
  type: NetcdfType;
  /** Where its data, or that of its first record, begins. */
  offset: number;
}

export interface Header {
  /** `undefined` while the writer leaves it to the file's length. */
  recordCount: number | undefined;
  attributes: Attributes;
  variables: Variable[];
}

/** By their codes, from 1. The last five are CDF-5's. */
const TYPES: readonly NetcdfType[] = [
  ...(['int8', 'char', 'int16', 'int32', 'float32', 'float64'] as const),
  ...(['uint8', 'uint16', 'uint32', 'int64', 'uint64'] as const),
];
const TAGS = { dimensions: 10, variables: 11, attributes: 12 };
const STREAMING = 2 ** 32 - 1;
const MOST_DIMENSIONS = 1024;

export function bytesOf(type: NetcdfType): number {
  return type === 'char' ? 1 : NUMBER_BYTES[type];
}

export function padded(length: number): number {
  return 4 * Math.ceil(length / 4);
}

class HeaderReader {
  readonly #file: FileView;
  readonly #signal: AbortSignal | undefined;
  #version = 1;
  #position = 0;

  constructor(file: FileView, signal: AbortSignal | undefined) {
    this.#file = file;
    this.#signal = signal;
  }

  async read(): Promise<Header> {
    const magic = await this.#bytes(4);
    this.#version = magic[3];
    if (decodeString(magic.subarray(0, 3)) !== 'CDF' || ![1, 2, 5].includes(this.#version)) {
      throw corruptFile(this.#file.name, 'it does not begin as a NetCDF file does');
    }
    const records = await this.#count();
    const dimensions = await this.#list('dimensions', async () => ({
      name: await this.#name(),
      length: await this.#count(),
    }));
    const attributes = await this.#attributes();
    const variables = await this.#list('variables', () => this.#variable(dimensions));
    return { recordCount: records >= STREAMING ? undefined : records, attributes, variables };
  }

  async #bytes(length: number): Promise<Uint8Array> {
    const { name, size } = this.#file;
    const start = this.#position;
    this.#position += padded(length);
    if (this.#position > size) throw cutShort(name, 'its header', this.#position, size);
    return this.#file.read(start, start + length, { signal: this.#signal });
  }

  async #integer(bytes: 4 | 8): Promise<number> {
    const view = dataViewOf(await this.#bytes(bytes));
    return bytes === 4 ? view.getUint32(0) : Number(view.getBigUint64(0));
  }

  #count(): Promise<number> {
    return this.#integer(this.#version === 5 ? 8 : 4);
  }

  async #name(): Promise<string> {
    const name = decodeString(await this.#bytes(await this.#count()));
    if (name === '') throw corruptFile(this.#file.name, 'a name in its header is empty');
    return name;
  }

  async #type(): Promise<NetcdfType> {
    const code = await this.#integer(4);
    if (code >= 1 && code <= TYPES.length) return TYPES[code - 1];
    throw corruptFile(this.#file.name, `there is no NetCDF type ${code}`);
  }

  async #list<T>(what: keyof typeof TAGS, readOne: () => Promise<T>): Promise<T[]> {
    const tag = await this.#integer(4);
    const count = await this.#count();
    if (tag !== TAGS[what] && (tag !== 0 || count !== 0)) {
      throw corruptFile(this.#file.name, `its header has no list of ${what} where one belongs`);
    }
    const items: T[] = [];
    while (items.length < count) items.push(await readOne());
    return items;
  }

  async #attributes(): Promise<Attributes> {
    const entries = await this.#list<readonly [string, Attributes[string]]>(
      'attributes',
      async () => {
        const name = await this.#name();
        const type = await this.#type();
        const bytes = await this.#bytes((await this.#count()) * bytesOf(type));
        if (type === 'char') return [name, decodeString(bytes)] as const;
        const numbers = Array.from(decodeNumbers(bytes, type, false));
        return [name, numbers.length === 1 ? numbers[0] : numbers] as const;
      },
    );
    return Object.fromEntries(entries);
  }

  async #variable(known: readonly Dimension[]): Promise<Variable> {
    const name = await this.#name();
    const rank = await this.#count();
    const dimensions: Dimension[] = [];
    while (dimensions.length < rank) {
      const dimension = known.at(await this.#count());
      if (!dimension || rank > MOST_DIMENSIONS) {
        throw corruptFile(this.#file.name, `${name} has a dimension that does not exist`);
      }
      dimensions.push(dimension);
    }
    const attributes = await this.#attributes();
    const type = await this.#type();
    // The size that stands here overflows for a large variable, so it is worked out instead.
    await this.#count();
    const offset = await this.#integer(this.#version === 1 ? 4 : 8);
    return { name, dimensions, attributes, type, offset };
  }
}

/** The header of a classic, a 64-bit offset or a CDF-5 file. */
export function readHeader(file: FileView, signal: AbortSignal | undefined): Promise<Header> {
  return new HeaderReader(file, signal).read();
}
