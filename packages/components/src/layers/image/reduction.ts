/** A grid in which each value stands for a block of 2^xLevel × 2^yLevel samples. */
export interface Level {
  values: Float64Array;
  width: number;
  height: number;
  xLevel: number;
  yLevel: number;
}

/** For each of `into`, the value among `row`'s [from, to) that is farthest from `reference`, if that beats what it holds. */
export function keepFarthest(
  into: Float64Array,
  row: Float64Array,
  from: Int32Array,
  to: Int32Array,
  reference: number,
): void {
  for (let i = 0; i < into.length; i++) {
    let kept = into[i];
    let distance = kept === kept ? Math.abs(kept - reference) : -1;
    for (let cell = from[i]; cell < to[i]; cell++) {
      const away = Math.abs(row[cell] - reference);
      if (away > distance) {
        distance = away;
        kept = row[cell];
      }
    }
    into[i] = kept;
  }
}

function reduce(finer: Level, xLevel: number, yLevel: number, reference: number): Level {
  const [across, up] = [2 ** (xLevel - finer.xLevel), 2 ** (yLevel - finer.yLevel)];
  const [width, height] = [Math.ceil(finer.width / across), Math.ceil(finer.height / up)];
  const values = new Float64Array(width * height).fill(NaN);
  const from = new Int32Array(width).map((_, block) => block * across);
  const to = from.map((start) => Math.min(finer.width, start + across));
  for (let row = 0; row < finer.height; row++) {
    const start = Math.floor(row / up) * width;
    keepFarthest(
      values.subarray(start, start + width),
      finer.values.subarray(row * finer.width),
      from,
      to,
      reference,
    );
  }
  return { values, width, height, xLevel, yLevel };
}

/**
 * An image at coarser levels, in which a block keeps the sample that is farthest from `reference`.
 * Each is made when a zoom first needs it, and together they stay smaller than the image.
 */
export class Reductions {
  readonly reference: number;
  readonly #whole: Level;
  #levels: Level[] = [];

  constructor({ values, width, height }: Omit<Level, 'xLevel' | 'yLevel'>, reference: number) {
    this.#whole = { values, width, height, xLevel: 0, yLevel: 0 };
    this.reference = reference;
  }

  get byteLength(): number {
    return this.#levels.reduce((sum, { values }) => sum + values.byteLength, 0);
  }

  at(xLevel: number, yLevel: number): Level {
    const finer = [this.#whole, ...this.#levels].filter(
      (each) => each.xLevel <= xLevel && each.yLevel <= yLevel,
    );
    const nearest = finer.reduce((best, each) =>
      each.xLevel + each.yLevel > best.xLevel + best.yLevel ? each : best,
    );
    if (nearest.xLevel === xLevel && nearest.yLevel === yLevel) return nearest;
    const level = reduce(nearest, xLevel, yLevel, this.reference);
    this.#levels.push(level);
    while (this.byteLength > this.#whole.values.byteLength) this.#levels.shift();
    return level;
  }
}
