import { checkChoice, checkInteger, checkOptionNames, checkType } from '../errors/check';
import { toDoubles } from './doubles';
import { Listeners } from './listeners';
import { SampleBuffer } from './sample-buffer';

/** Numbers in order. `null` and NaN are missing. */
export type Values = ArrayLike<number | null> | Column;

/** `time` is milliseconds since 1970 UTC; `category` is an index into `categories`. */
export type ColumnKind = 'number' | 'time' | 'category';

export interface ColumnOptions {
  name?: string;
  unit?: string;
  /** Default `number`, or `category` when `categories` is given. */
  kind?: ColumnKind;
  categories?: readonly string[];
  /** Samples in each frame of the source. Default 1. */
  samplesPerFrame?: number;
  /** Makes a rolling window: appending beyond this length drops the oldest samples. */
  maxLength?: number;
  /** `false` shares a Float64Array with the caller until the column first grows. Default `true`. */
  copy?: boolean;
}

export interface ReplaceOptions {
  /** The row number of the first new value. Default 0. */
  offset?: number;
  /** `false` shares a Float64Array with the caller. Default `true`. */
  copy?: boolean;
}

const OPTIONS = ['name', 'unit', 'kind', 'categories', 'samplesPerFrame', 'maxLength', 'copy'];

function bufferOf(where: string, values: Values, copy: boolean): SampleBuffer {
  const given = values instanceof Column ? values.values : values;
  const doubles = toDoubles(where, 'values', given);
  return new SampleBuffer(copy && doubles === given ? doubles.slice() : doubles);
}

/**
 * A named, growable Float64Array that announces its changes. Its samples are in no enumerable
 * property, so a column is cheap to pass as a prop or to log.
 */
export class Column {
  readonly name: string;
  readonly unit: string | undefined;
  readonly kind: ColumnKind;
  readonly categories: readonly string[] | undefined;
  readonly samplesPerFrame: number;
  readonly maxLength: number;

  readonly #listeners = new Listeners();
  #buffer: SampleBuffer;
  #view: Float64Array | undefined;
  #version = 0;
  #revision = 0;
  #offset: number;

  constructor(values: Values = [], options: ColumnOptions = {}) {
    checkOptionNames('Column', options, OPTIONS);
    const { name = '', samplesPerFrame = 1, maxLength = Infinity, copy = true } = options;
    const kind = options.kind ?? (options.categories ? 'category' : 'number');
    checkType('Column', 'name', name, 'string');
    checkType('Column', 'unit', options.unit ?? '', 'string');
    checkChoice('Column', 'kind', kind, ['number', 'time', 'category']);
    checkInteger('Column', 'samplesPerFrame', samplesPerFrame, 1);
    if (maxLength !== Infinity) checkInteger('Column', 'maxLength', maxLength, 1);

    this.name = name;
    this.unit = options.unit;
    this.kind = kind;
    this.categories = options.categories;
    this.samplesPerFrame = samplesPerFrame;
    this.maxLength = maxLength;
    this.#buffer = bufferOf('Column', values, copy);
    this.#offset = this.#buffer.keepLast(maxLength);
  }

  /** The samples, as a new view for each version. Appending leaves earlier views as they were. */
  get values(): Float64Array {
    this.#view ??= this.#buffer.view();
    return this.#view;
  }

  get length(): number {
    return this.#buffer.length;
  }

  /** Rises with every change. */
  get version(): number {
    return this.#version;
  }

  /** Rises only with a change that is neither an append nor a rolling window's drop. */
  get revision(): number {
    return this.#revision;
  }

  /** How many samples a rolling window has dropped: `values[i]` is row `offset + i`. */
  get offset(): number {
    return this.#offset;
  }

  /** Adds one sample or many, as one change. */
  append(values: number | null | Values): void {
    if (typeof values === 'number' || values === null) {
      this.#buffer.push(values ?? NaN);
    } else {
      const given = values instanceof Column ? values.values : values;
      const doubles = toDoubles('append', 'values', given);
      if (doubles.length === 0) return;
      this.#buffer.pushAll(doubles);
    }
    this.#changed();
  }

  /** Puts other samples in place of all the present ones. */
  replace(values: Values, options: ReplaceOptions = {}): void {
    checkOptionNames('replace', options, ['offset', 'copy']);
    const { offset = 0, copy = true } = options;
    checkInteger('replace', 'offset', offset, 0);
    this.#buffer = bufferOf('replace', values, copy);
    this.#offset = offset;
    this.#revision++;
    this.#changed();
  }

  /** Calls `listener` after every change, until the returned function is called. */
  readonly subscribe = (listener: () => void): (() => void) => this.#listeners.add(listener);

  #changed(): void {
    this.#offset += this.#buffer.keepLast(this.maxLength);
    this.#view = undefined;
    this.#version++;
    this.#listeners.notify();
  }
}
