/**
 * Parallel lines with caps, as a polyline. Where they are many, those that overlap on one line of
 * pixels are merged, and none has a cap.
 */
export class Whiskers {
  readonly #points: number[] = [];
  readonly #isUpright: boolean;
  readonly #capWidth: number;
  readonly #open: Map<number, [from: number, to: number][]> | undefined;

  constructor(isUpright: boolean, capWidth: number, areMany: boolean) {
    this.#isUpright = isUpright;
    this.#capWidth = capWidth;
    this.#open = areMany ? new Map() : undefined;
  }

  /** A line at `across`, from its `centre` to one end. */
  add(across: number, centre: number, end: number): void {
    if (Number.isNaN(across + centre + end) || end === centre) return;
    if (this.#open) {
      this.#merge(
        this.#open,
        Math.floor(across) + 0.5,
        Math.min(centre, end),
        Math.max(centre, end),
      );
      return;
    }
    this.#segment(across, centre, across, end);
    if (this.#capWidth > 0)
      this.#segment(across - this.#capWidth / 2, end, across + this.#capWidth / 2, end);
  }

  finish(): number[] {
    for (const [across, spans] of this.#open ?? []) {
      for (const [from, to] of spans) this.#segment(across, from, across, to);
    }
    return this.#points;
  }

  #merge(open: Map<number, [number, number][]>, across: number, from: number, to: number): void {
    const spans = open.get(across) ?? [];
    open.set(across, spans);
    const met = spans.find((span) => from <= span[1] + 1 && to >= span[0] - 1);
    if (!met) {
      spans.push([from, to]);
      return;
    }
    met[0] = Math.min(met[0], from);
    met[1] = Math.max(met[1], to);
  }

  #segment(fromAcross: number, from: number, toAcross: number, to: number): void {
    if (this.#isUpright) this.#points.push(fromAcross, from, toAcross, to, NaN, NaN);
    else this.#points.push(from, fromAcross, to, toAcross, NaN, NaN);
  }
}
