import { checkOptionNames, checkType } from '../errors/check';
import { Observable } from './observable';

/** The options of `new Scalar` and `store.addScalar`. */
export interface ScalarOptions {
  name?: string;
  /** Such as `V`. Axes and results take it from here. */
  unit?: string;
}

/** One number that announces its changes. */
export class Scalar extends Observable {
  /** Such as `V`. Axes and results take it from here. */
  readonly unit: string | undefined;
  #value: number;

  constructor(value = NaN, options: ScalarOptions = {}) {
    checkOptionNames('Scalar', options, ['name', 'unit']);
    checkType('Scalar', 'value', value, 'number');
    super(options.name ?? '');
    this.unit = options.unit;
    this.#value = value;
  }

  get value(): number {
    return this.#value;
  }

  get byteLength(): number {
    return Float64Array.BYTES_PER_ELEMENT;
  }

  set(value: number): void {
    checkType('set', 'value', value, 'number');
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.announce();
  }
}

/** One string that announces its changes. */
export class StringValue extends Observable {
  #value: string;

  constructor(value = '', options: { name?: string } = {}) {
    checkOptionNames('StringValue', options, ['name']);
    checkType('StringValue', 'value', value, 'string');
    super(options.name ?? '');
    this.#value = value;
  }

  get value(): string {
    return this.#value;
  }

  /** Counted as UTF-16. */
  get byteLength(): number {
    return 2 * this.#value.length;
  }

  set(value: string): void {
    checkType('set', 'value', value, 'string');
    if (value === this.#value) return;
    this.#value = value;
    this.announce();
  }
}
