import { Column, type Values } from '../arrays/column';
import { tabulate } from '../arrays/generators';
import { type Align, pairRows } from '../arrays/pair-rows';
import { resample } from '../arrays/resample';
import { samplesOf } from '../arrays/values';

type Receiver = (samples: Float64Array) => void;

export interface Delivery {
  /** The number of the first paired row. */
  offset: number;
  /** How many rows from there were left out, as already known. `undefined` if none could be. */
  skipped: number | undefined;
}

/** Collects the vectors of one run, since none can be cut to its rows until all are known. */
export class VectorSet {
  readonly #where: string;
  readonly #paired = new Map<string, { values: Values; receive: Receiver }>();
  readonly #generated: { valueAt: (row: number) => number; receive: Receiver }[] = [];

  constructor(where: string) {
    this.#where = where;
  }

  whole(name: string, values: Values): Float64Array {
    return samplesOf(this.#where, name, values);
  }

  pair(name: string, values: Values, receive: Receiver): void {
    this.#paired.set(name, { values, receive });
  }

  /** A vector with a value for each paired row, or with one value if nothing is paired. */
  generate(valueAt: (row: number) => number, receive: Receiver): void {
    this.#generated.push({ valueAt, receive });
  }

  /** Gives each receiver its vector: from the row `knownTo` on, if that is given and rows keep their numbers. */
  deliver(align: Align | undefined, knownTo = NaN): Delivery {
    const inputs = Object.fromEntries(
      Array.from(this.#paired, ([name, { values }]) => [name, values]),
    );
    const { length, offset, starts, stretch } = pairRows(this.#where, inputs, align);
    const areColumns =
      this.#paired.size > 0 && Object.values(inputs).every((each) => each instanceof Column);
    const canSkip = areColumns && !stretch && knownTo >= offset && knownTo <= offset + length;
    const skipped = canSkip ? knownTo - offset : 0;
    for (const [name, { values, receive }] of this.#paired) {
      const samples = this.whole(name, values);
      const isCut = !stretch || samples.length === length;
      receive(
        isCut
          ? samples.subarray(starts[name] + skipped, starts[name] + length)
          : resample(samples, length),
      );
    }
    for (const { valueAt, receive } of this.#generated) {
      receive(
        tabulate(this.#paired.size > 0 ? length - skipped : 1, (index) =>
          valueAt(offset + skipped + index),
        ),
      );
    }
    return { offset, skipped: canSkip ? skipped : undefined };
  }
}
