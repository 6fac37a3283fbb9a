/** The least and the greatest value. */
export type Range = readonly [min: number, max: number];

export type ScaleKind = 'linear' | 'log';

/** Converts between data and CSS pixels along one axis. */
export interface Scale {
  readonly kind: ScaleKind;
  /** The visible data. */
  readonly range: Range;
  /** The pixels of the range's two ends. For y the first is the greater. */
  readonly pixels: readonly [number, number];
  /** NaN for what has no place: a missing or infinite value, or on a log axis one not above 0. */
  toPixel(value: number): number;
  fromPixel(pixel: number): number;
}

/** Far enough to keep a line's direction, and near enough to keep sums of pixels exact. */
const FARTHEST_PIXEL = 1e13;

export function clampFinite(value: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));
}

/** A power of two that takes a range away from overflow, or from the denormals. */
function normaliser([min, max]: Range): number {
  const magnitude = Math.max(Math.abs(min), Math.abs(max));
  if (magnitude > 1e290) return 2 ** -100;
  return magnitude < 1e-270 ? 2 ** 200 : 1;
}

class AxisScale implements Scale {
  readonly kind: ScaleKind;
  readonly range: Range;
  readonly pixels: readonly [number, number];
  readonly #isLog: boolean;
  readonly #factor: number;
  readonly #origin: number;
  readonly #slope: number;

  constructor(kind: ScaleKind, range: Range, pixels: readonly [number, number]) {
    this.kind = kind;
    this.range = range;
    this.pixels = pixels;
    this.#isLog = kind === 'log';
    this.#factor = normaliser(range);
    this.#origin = this.#straighten(range[0]);
    this.#slope = (pixels[1] - pixels[0]) / (this.#straighten(range[1]) - this.#origin);
  }

  toPixel(value: number): number {
    if (!(value < Infinity && value > (this.#isLog ? 0 : -Infinity))) return NaN;
    const pixel = this.pixels[0] + (this.#straighten(value) - this.#origin) * this.#slope;
    return Math.max(-FARTHEST_PIXEL, Math.min(FARTHEST_PIXEL, pixel));
  }

  fromPixel(pixel: number): number {
    const straight = this.#origin + (pixel - this.pixels[0]) / this.#slope;
    if (this.#isLog) return Math.max(Number.MIN_VALUE, clampFinite(10 ** straight));
    return clampFinite(straight / this.#factor);
  }

  #straighten(value: number): number {
    return this.#isLog ? Math.log10(value) : value * this.#factor;
  }
}

export function makeScale(kind: ScaleKind, range: Range, pixels: readonly [number, number]): Scale {
  return new AxisScale(kind, range, pixels);
}

/** Values not above this have no place on the axis. */
export function floorOf(scale: ScaleKind): number {
  return scale === 'log' ? 0 : -Infinity;
}
