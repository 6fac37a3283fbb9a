/** A heap of the rows in a moving window, from which any row can be removed. */
export class RowHeap {
  size = 0;
  readonly #samples: Float64Array;
  readonly #sign: number;
  readonly #rows: Int32Array;
  /** Where each row is in `#rows`, by the row's number modulo the window's capacity. */
  readonly #places: Int32Array;
  readonly #mask: number;

  /** `capacity` is a power of two, at least the window's width. */
  constructor(samples: Float64Array, capacity: number, top: 'least' | 'greatest') {
    this.#samples = samples;
    this.#sign = top === 'least' ? 1 : -1;
    this.#rows = new Int32Array(capacity);
    this.#places = new Int32Array(capacity);
    this.#mask = capacity - 1;
  }

  get top(): number {
    return this.#rows[0];
  }

  has(row: number): boolean {
    const place = this.#places[row & this.#mask];
    return place < this.size && this.#rows[place] === row;
  }

  add(row: number): void {
    this.#settle(row, this.size++);
  }

  remove(row: number): void {
    const last = this.#rows[--this.size];
    if (last !== row) this.#settle(last, this.#places[row & this.#mask]);
  }

  #keyAt(place: number): number {
    return this.#sign * this.#samples[this.#rows[place]];
  }

  #put(row: number, place: number): void {
    this.#rows[place] = row;
    this.#places[row & this.#mask] = place;
  }

  /** Moves the vacant place up or down until `row` belongs there. */
  #settle(row: number, vacant: number): void {
    const key = this.#sign * this.#samples[row];
    let place = vacant;
    while (place > 0 && key < this.#keyAt((place - 1) >> 1)) {
      const parent = (place - 1) >> 1;
      this.#put(this.#rows[parent], place);
      place = parent;
    }
    for (let child = 2 * place + 1; child < this.size; child = 2 * place + 1) {
      if (child + 1 < this.size && this.#keyAt(child + 1) < this.#keyAt(child)) child++;
      if (key <= this.#keyAt(child)) break;
      this.#put(this.#rows[child], place);
      place = child;
    }
    this.#put(row, place);
  }
}
