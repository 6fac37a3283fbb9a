/** A pixel that so many passes of a line have crossed gains nothing from another. */
const FULL = 2;
/** Segments nearer than this in a line's order are one pass, as in a wiggle within a pixel. */
const PASS_LENGTH = 200;
/** The side of the squares that are skipped at once when all their pixels are full. */
const TILE = 16;

/** How many whole steps from `at` leave its tile. */
function stepsToLeave(at: number, step: number): number {
  const start = ((at / TILE) | 0) * TILE;
  const room = step < 0 ? at - start : start + TILE - at;
  return Math.max(1, Math.ceil(room / Math.abs(step)));
}

/** Counts how often a tangled line has crossed each pixel, so that it costs by pixels and not samples. */
export class Overdraw {
  readonly #tilesAcross: number;
  readonly #passes: Uint8Array;
  /** For each pixel, the first segment that counts as another pass. */
  readonly #nextPass: Int32Array;
  /** For each tile, its number of full pixels. */
  readonly #filled: Uint16Array;
  #segment = 0;

  constructor(width: number, height: number) {
    this.#tilesAcross = Math.floor(width / TILE) + 1;
    const tiles = this.#tilesAcross * (Math.floor(height / TILE) + 1);
    this.#passes = new Uint8Array(tiles * TILE * TILE);
    this.#nextPass = new Int32Array(tiles * TILE * TILE);
    this.#filled = new Uint16Array(tiles);
  }

  /** Notes a segment within the box, and tells whether it crosses a pixel that is not yet full. */
  add(fromX: number, fromY: number, dx: number, dy: number): boolean {
    const segment = ++this.#segment;
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy))) || 1;
    const stepX = dx / steps;
    const stepY = dy / steps;
    let addsInk = false;
    for (let step = 0; step <= steps; step++) {
      const x = fromX + step * stepX;
      const y = fromY + step * stepY;
      const tile = ((y / TILE) | 0) * this.#tilesAcross + ((x / TILE) | 0);
      if (this.#filled[tile] === TILE * TILE) {
        step += Math.min(stepsToLeave(x, stepX), stepsToLeave(y, stepY)) - 1;
        continue;
      }
      const pixel = (y | 0) * this.#tilesAcross * TILE + (x | 0);
      if (this.#passes[pixel] === FULL) continue;
      addsInk = true;
      if (segment < this.#nextPass[pixel]) continue;
      this.#nextPass[pixel] = segment + PASS_LENGTH;
      if (++this.#passes[pixel] === FULL) this.#filled[tile]++;
    }
    return addsInk;
  }
}
