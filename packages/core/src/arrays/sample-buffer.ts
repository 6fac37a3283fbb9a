import { checkLength, MAX_LENGTH } from './limits';

const GROWTH = 1.5;
const LEAST_CAPACITY = 16;

/**
 * Growable storage that can drop its oldest samples. An append never writes over a sample that
 * was once visible, so earlier views stay true and an array shared by the caller stays untouched.
 */
export class SampleBuffer {
  #data: Float64Array;
  #start = 0;
  #end: number;

  constructor(data: Float64Array) {
    this.#data = data;
    this.#end = data.length;
  }

  get length(): number {
    return this.#end - this.#start;
  }

  get byteLength(): number {
    return this.#data.byteLength;
  }

  view(): Float64Array {
    return this.#data.subarray(this.#start, this.#end);
  }

  push(value: number): void {
    this.#makeRoom(1);
    this.#data[this.#end++] = value;
  }

  pushAll(values: Float64Array): void {
    this.#makeRoom(values.length);
    this.#data.set(values, this.#end);
    this.#end += values.length;
  }

  /** Drops the oldest samples beyond `maxLength`, and returns how many. */
  keepLast(maxLength: number): number {
    const dropped = Math.max(0, this.length - maxLength);
    this.#start += dropped;
    return dropped;
  }

  /** Makes room for `length` samples in all. */
  reserve(length: number): void {
    if (this.#start + length > this.#data.length) this.#moveTo(length);
  }

  #makeRoom(extra: number): void {
    if (this.#end + extra <= this.#data.length) return;
    const needed = this.length + extra;
    checkLength('append', 'the new length', needed);

    const roomy = Math.max(needed, Math.ceil(this.length * GROWTH), LEAST_CAPACITY);
    this.#moveTo(Math.min(roomy, MAX_LENGTH));
  }

  #moveTo(capacity: number): void {
    const data = new Float64Array(capacity);
    data.set(this.view());
    this.#end = this.length;
    this.#start = 0;
    this.#data = data;
  }
}
