import { checkChoice, checkInteger, checkOptionNames, checkType } from '../errors/check';
import { type Sample, toDoubles, toSample } from './doubles';
import { checkIndex, checkLength, checkRows } from './limits';
import { DROP_BEFORE, MIRROR } from './mirror';
import { Observable } from './observable';
import { SampleBuffer } from './sample-buffer';

/** Numbers in order. `null` and NaN are missing. */
export type Values = ArrayLike<number | null> | Column;

/** What a column can be filled from. Booleans become 0 and 1, and bigints the nearest double. */
export type ColumnData = ArrayLike<Sample> | Iterable<Sample>;

/** `time` is milliseconds since 1970 UTC; `category` is an index into `categories`. */
export type ColumnKind = 'number' | 'time' | 'category';

/** The options of `new Column` and `store.addColumn`. */
export interface ColumnOptions {
  name?: string;
  /** Such as `V`. Axes and results take it from here. */
  unit?: string;
  /** Default `number`, or `category` when `categories` is given. */
  kind?: ColumnKind;
  /** For the kind `category`: the name of each value, by its index. */
  categories?: readonly string[];
  /** Samples in each frame of the source. Default 1. */
  samplesPerFrame?: number;
  /** Makes a rolling window: appending beyond this length drops the oldest samples. */
  maxLength?: number;
  /** `false` shares a Float64Array with the caller until the column first grows. Default `true`. */
  copy?: boolean;
}

/** The options of `Column.replace`. */
export interface ReplaceOptions {
  /** The row number of the first new value. Default 0. */
  offset?: number;
  /** `false` shares a Float64Array with the caller. Default `true`. */
  copy?: boolean;
}

const OPTIONS = ['name', 'unit', 'kind', 'categories', 'samplesPerFrame', 'maxLength', 'copy'];

/** The caller's own array if it can serve as it is, or else a new one. */
function readData(where: string, data: ColumnData): { doubles: Float64Array; isCallers: boolean } {
  const given: unknown = data instanceof Column ? data.values : data;
  const isBareIterable =
    typeof given === 'object' && given !== null && !('length' in given) && Symbol.iterator in given;
  if (!isBareIterable) {
    const doubles = toDoubles(where, 'values', given as ArrayLike<Sample>);
    return { doubles, isCallers: doubles === given };
  }
  const buffer = new SampleBuffer(new Float64Array(0));
  for (const value of given as Iterable<Sample>) buffer.push(toSample(where, 'a value', value));
  return { doubles: buffer.view().slice(), isCallers: false };
}

function bufferOf(where: string, data: ColumnData, copy: boolean): SampleBuffer {
  const { doubles, isCallers } = readData(where, data);
  return new SampleBuffer(copy && isCallers ? doubles.slice() : doubles);
}

/**
 * A named, growable Float64Array that announces its changes. Its samples are in no enumerable
 * property, so a column is cheap to pass as a prop or to log.
 */
export class Column extends Observable {
  /** Such as `V`. Axes and results take it from here. */
  readonly unit: string | undefined;
  readonly kind: ColumnKind;
  /** For the kind `category`: the name of each value, by its index. */
  readonly categories: readonly string[] | undefined;
  /** How many of its samples belong to one frame of its source. */
  readonly samplesPerFrame: number;
  /** The length of its rolling window, beyond which the oldest samples are dropped. */
  readonly maxLength: number;

  #buffer: SampleBuffer;
  #view: Float64Array | undefined;
  #revision = 0;
  #offset: number;
  #mirrored: { source: Column; revision: number } | undefined;

  constructor(values: ColumnData = [], options: ColumnOptions = {}) {
    checkOptionNames('Column', options, OPTIONS);
    const { name = '', samplesPerFrame = 1, maxLength = Infinity, copy = true } = options;
    const kind = options.kind ?? (options.categories ? 'category' : 'number');
    checkType('Column', 'name', name, 'string');
    checkType('Column', 'unit', options.unit ?? '', 'string');
    checkChoice('Column', 'kind', kind, ['number', 'time', 'category']);
    checkInteger('Column', 'samplesPerFrame', samplesPerFrame, 1);
    if (maxLength !== Infinity) checkInteger('Column', 'maxLength', maxLength, 1);

    super(name);
    this.unit = options.unit;
    this.kind = kind;
    this.categories = options.categories;
    this.samplesPerFrame = samplesPerFrame;
    this.maxLength = maxLength;
    this.#buffer = bufferOf('Column', values, copy);
    this.#offset = this.#buffer.keepLast(maxLength);
  }

  /** The samples, as a new view for each version. Only `set`, `fill`, `scale` and `sort` change earlier views. */
  get values(): Float64Array {
    this.#view ??= this.#buffer.view();
    return this.#view;
  }

  get length(): number {
    return this.#buffer.length;
  }

  get byteLength(): number {
    return this.#buffer.byteLength;
  }

  /** Rises only with a change that is neither an append nor a rolling window's drop. */
  get revision(): number {
    return this.#revision;
  }

  /** How many samples a rolling window has dropped: `values[i]` is row `offset + i`. */
  get offset(): number {
    return this.#offset;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.values.values();
  }

  /** The sample at `index`, which must exist. */
  get(index: number): number {
    checkIndex('get', 'index', index, this.length);
    return this.values[index];
  }

  /** Adds one sample or many, as one change. */
  append(values: Exclude<Sample, undefined> | ColumnData): void {
    if (typeof values === 'number') {
      this.#buffer.push(values);
    } else {
      const isOne = values === null || typeof values === 'boolean' || typeof values === 'bigint';
      const { doubles } = readData('append', isOne ? [values] : values);
      if (doubles.length === 0) return;
      this.#buffer.pushAll(doubles);
    }
    this.#changed();
  }

  /** Puts other samples in place of all the present ones. */
  replace(values: ColumnData, options: ReplaceOptions = {}): void {
    checkOptionNames('replace', options, ['offset', 'copy']);
    const { offset = 0, copy = true } = options;
    checkInteger('replace', 'offset', offset, 0);
    this.#buffer = bufferOf('replace', values, copy);
    this.#offset = offset;
    this.markChanged();
  }

  set(index: number, value: number | null): void {
    checkIndex('set', 'index', index, this.length);
    this.values[index] = toSample('set', 'value', value);
    this.markChanged();
  }

  /** Sets the samples from `start` up to, but without, `end`; by default all. */
  fill(value: number | null, start = 0, end = this.length): void {
    checkRows('fill', start, end, this.length);
    this.values.fill(toSample('fill', 'value', value), start, end);
    this.markChanged();
  }

  /** Multiplies every sample by `factor`. */
  scale(factor: number): void {
    checkType('scale', 'factor', factor, 'number');
    const { values } = this;
    for (let i = 0; i < values.length; i++) values[i] *= factor;
    this.markChanged();
  }

  /** Sorts the samples, with the missing ones last. */
  sort(order: 'ascending' | 'descending' = 'ascending'): void {
    checkChoice('sort', 'order', order, ['ascending', 'descending']);
    const sorted = this.values.sort();
    const presentCount = sorted.findLastIndex((value) => !Number.isNaN(value)) + 1;
    if (order === 'descending') sorted.subarray(0, presentCount).reverse();
    this.markChanged();
  }

  /** Removes the samples from `start` up to, but without, `end`; by default just one. */
  erase(start: number, end = start + 1): void {
    const { values, length, offset } = this;
    checkRows('erase', start, end, length);
    const kept = new Float64Array(length - (end - start));
    kept.set(values.subarray(0, start));
    kept.set(values.subarray(end), start);
    this.replace(kept, { offset, copy: false });
  }

  /** Cuts the column to `length`, or pads it with `fill`. */
  resize(length: number, fill: number | null = 0): void {
    checkLength('resize', 'length', length);
    const padding = toSample('resize', 'fill', fill);
    if (length < this.length) this.erase(length, this.length);
    else this.append(new Float64Array(length - this.length).fill(padding));
  }

  /** Makes room for `length` samples, so that appending up to there copies nothing. */
  reserve(length: number): void {
    checkLength('reserve', 'length', length);
    this.#buffer.reserve(length);
    this.#view = undefined;
  }

  /** Announces a change that was made directly in `values`, or in a shared array. */
  markChanged(): void {
    this.#revision++;
    this.#changed();
  }

  /** Shares the samples and the labels that `source` has now. What only grew there has only grown here. @internal */
  [MIRROR](source: Column, copy: boolean): void {
    const { values, revision, unit, kind, categories, samplesPerFrame } = source;
    if (this.#mirrored?.source !== source || this.#mirrored.revision !== revision) this.#revision++;
    this.#mirrored = { source, revision };
    Object.assign(this, { unit, kind, categories, samplesPerFrame, maxLength: Infinity });
    this.#buffer = new SampleBuffer(copy ? values.slice() : values);
    this.#offset = source.offset;
    this.#changed();
  }

  /** @internal */
  [DROP_BEFORE](row: number): void {
    this.#offset += this.#buffer.keepLast(this.#offset + this.length - row);
    this.#changed();
  }

  #changed(): void {
    this.#offset += this.#buffer.keepLast(this.maxLength);
    this.#view = undefined;
    this.announce();
  }
}
