/** Finds a value's bin, decided against the edges themselves: [a, b), with the last one closed. */
export class BinFinder {
  readonly #edges: Float64Array;
  readonly #last: number;
  readonly #low: number;
  readonly #high: number;
  readonly #binsPerUnit: number;

  constructor(edges: Float64Array) {
    this.#edges = edges;
    this.#last = edges.length - 2;
    this.#low = Math.max(edges[0], -Number.MAX_VALUE);
    this.#high = Math.min(edges[edges.length - 1], Number.MAX_VALUE);
    this.#binsPerUnit = (edges.length - 1) / (this.#high - this.#low);
  }

  /** −1 for a value that is outside the edges or not finite. */
  find(value: number): number {
    if (!(value >= this.#low && value <= this.#high)) return -1;
    // With even bins this guess is nearly always right.
    const guess = ((value - this.#low) * this.#binsPerUnit) | 0;
    const isRight =
      guess >= 0 &&
      guess <= this.#last &&
      value >= this.#edges[guess] &&
      value < this.#edges[guess + 1];
    return isRight ? guess : this.#search(value);
  }

  #search(value: number): number {
    let low = 0;
    let high = this.#last;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (value >= this.#edges[middle]) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
