import { Column } from '../../arrays/column';
import type { Grid } from '../../arrays/grid';
import { Matrix } from '../../arrays/matrix';
import { Observable } from '../../arrays/observable';
import { Scalar, StringValue } from '../../arrays/scalar';
import { GraticuleError } from '../../errors/graticule-error';
import { isModel } from '../../fit/model';
import { isFilter } from '../../signal/filters/filter';
import { corrupt } from './container';

/** JSON, in which `{ $: tag, … }` stands for what JSON lacks. */
export type Encoded = null | boolean | number | string | Encoded[] | { [key: string]: Encoded };

type Fields = Record<string, unknown>;

const DEEPEST = 100;

/** Stands in a loaded definition for a function, which no file can hold. */
function lostFunction(): never {
  throw new GraticuleError(
    'plugin-failed',
    'An input was a function, which cannot be saved. Give it again with edit.',
  );
}

function fieldsOf(object: Observable, withData: boolean): [tag: string, fields: Fields] {
  const none = new Float64Array(0);
  if (object instanceof Column) {
    const { unit, kind, categories, samplesPerFrame, maxLength } = object;
    const data = withData
      ? { values: object.values, offset: object.offset }
      : { values: none, offset: 0 };
    return ['column', { ...data, unit, kind, categories, samplesPerFrame, maxLength }];
  }
  if (object instanceof Matrix) {
    return [
      'matrix',
      {
        ...object.grid,
        ...(!withData && { values: none, width: 0, height: 0 }),
        unit: object.unit,
      },
    ];
  }
  if (object instanceof Scalar) return ['scalar', { value: object.value, unit: object.unit }];
  return ['string', { value: object instanceof StringValue ? object.value : '' }];
}

/** Turns values into JSON, and gathers their samples apart. */
export class Encoder {
  readonly arrays: Float64Array[] = [];
  #sampleCount = 0;
  readonly #nameOf: (object: Observable) => string | undefined;

  /** `nameOf` gives the name of an object of the store, which is then not saved twice. */
  constructor(nameOf: (object: Observable) => string | undefined) {
    this.#nameOf = nameOf;
  }

  object(object: Observable, withData = true): Encoded {
    const [tag, fields] = fieldsOf(object, withData);
    return { $: tag, ...this.#record(fields, 0) };
  }

  value(value: unknown, depth = 0): Encoded {
    if (depth > DEEPEST) {
      throw new GraticuleError(
        'limit-exceeded',
        `saveStore: a value is nested over ${DEEPEST} deep, or holds itself.`,
      );
    }
    if (value === null || value === undefined) return null;
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') {
      return Number.isFinite(value) && !Object.is(value, -0)
        ? value
        : { $: 'number', text: value === 0 ? '-0' : String(value) };
    }
    if (typeof value === 'function')
      return 'compute' in value ? { name: value.name, options: {} } : { $: 'function' };
    if (value instanceof Observable) {
      const name = this.#nameOf(value);
      return name === undefined ? this.object(value) : { $: 'reference', name };
    }
    if (value instanceof Date) return { $: 'date', time: this.value(value.getTime()) };
    if (ArrayBuffer.isView(value))
      return this.#samples(
        value instanceof Float64Array ? value : Float64Array.from(value as Uint8Array, Number),
      );
    if (Array.isArray(value)) return Array.from(value, (each) => this.value(each, depth + 1));
    if (isModel(value) || isFilter(value))
      return { name: value.name, options: this.value(value.options, depth + 1) };

    const prototype: unknown = typeof value === 'object' ? Object.getPrototypeOf(value) : undefined;
    if (prototype !== null && prototype !== Object.prototype) {
      const kind = value instanceof Object ? value.constructor.name : typeof value;
      throw new GraticuleError(
        'invalid-data',
        `saveStore: a ${kind} cannot be saved. Use plain objects and arrays.`,
      );
    }
    const record = this.#record(value, depth);
    return '$' in record ? { $: 'object', entries: Object.entries(record) } : record;
  }

  #record(record: object, depth: number): Record<string, Encoded> {
    const entries = Object.entries(record).filter(([, value]) => value !== undefined);
    return Object.fromEntries(entries.map(([key, value]) => [key, this.value(value, depth + 1)]));
  }

  #samples(values: Float64Array): Encoded {
    const start = this.#sampleCount;
    this.arrays.push(values);
    this.#sampleCount += values.length;
    return { $: 'samples', start, length: values.length };
  }
}

/** The way back. Each sample of the file is used once, so that what is loaded is no larger than the file. */
export class Decoder {
  readonly #samples: Uint8Array;
  readonly #find: (name: string) => Observable;
  #used = 0;

  constructor(samples: Uint8Array, find: (name: string) => Observable) {
    this.#samples = samples;
    this.#find = find;
  }

  value(encoded: unknown): unknown {
    if (typeof encoded !== 'object' || encoded === null) return encoded;
    if (Array.isArray(encoded)) return encoded.map((each) => this.value(each));
    const { $: tag, ...rest } = encoded as Fields;
    const fields = Object.fromEntries(
      Object.entries(rest).map(([key, each]) => [key, this.value(each)]),
    );
    return tag === undefined ? fields : this.#tagged(tag, fields);
  }

  #tagged(tag: unknown, fields: Fields): unknown {
    const unit = fields.unit as string | undefined;
    switch (tag) {
      case 'number':
        return Number(fields.text);
      case 'date':
        return new Date(fields.time as number);
      case 'function':
        return lostFunction;
      case 'object':
        return Object.fromEntries(fields.entries as [string, unknown][]);
      case 'reference':
        return this.#find(fields.name as string);
      case 'samples':
        return this.#readSamples(fields.start as number, fields.length as number);
      case 'column': {
        const { values, offset, ...options } = fields;
        const column = new Column([], options);
        column.replace(values as Float64Array, { offset: offset as number, copy: false });
        return column;
      }
      case 'matrix':
        return new Matrix(fields as unknown as Grid, { unit, copy: false });
      case 'scalar':
        return new Scalar(fields.value as number, { unit });
      case 'string':
        return new StringValue(fields.value as string);
      default:
        throw corrupt(`the file holds a value of the unknown kind ${JSON.stringify(tag)}.`);
    }
  }

  #readSamples(start: number, length: number): Float64Array {
    const count = this.#samples.length / 8;
    this.#used += length;
    const isInside =
      [start, length].every((each) => Number.isInteger(each) && each >= 0) &&
      start + length <= count;
    if (!isInside || this.#used > count)
      throw corrupt('the file claims more samples than it holds.');
    const values = new Float64Array(length);
    new Uint8Array(values.buffer).set(this.#samples.subarray(8 * start, 8 * (start + length)));
    return values;
  }
}
