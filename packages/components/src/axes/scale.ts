/** The least and the greatest value. */
export type Range = readonly [min: number, max: number];

export const SCALE_KINDS = ['linear', 'log', 'symlog', 'time', 'category'] as const;

/** How an axis places its values. */
export type ScaleKind = (typeof SCALE_KINDS)[number];

/** How an axis spaces and names its values, whatever its range. */
export interface ScaleType {
  readonly kind: ScaleKind;
  /** For `symlog`: the size below which it is nearly linear. Default 1. */
  readonly threshold?: number;
  /** For `time`. Default UTC. */
  readonly timeZone?: string;
  /** For `category`: the names of 0, 1, 2, …. */
  readonly categories?: readonly string[];
}

/** A type of scale as one layer meets it. */
export interface AxisType extends ScaleType {
  /** Values not above this have no place: 0 on a log axis, and otherwise −∞. */
  readonly floor: number;
}

/** Converts between data and CSS pixels along one axis. */
export interface Scale extends AxisType {
  /** The visible data. */
  readonly range: Range;
  /** The pixels of the range's two ends. Either may be the greater. */
  readonly pixels: readonly [number, number];
  /** NaN for what has no place: a missing or infinite value, or one not above `floor`. */
  toPixel(value: number): number;
  fromPixel(pixel: number): number;
  /** Many at once, and quicker, but a pixel that has no place may also be infinite. */
  toPixels(values: Float64Array, pixels: Float64Array): void;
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

/** `shift` is what a layer subtracts from its values. */
export function axisType(type: ScaleType, shift = 0): AxisType {
  const { kind, threshold, timeZone, categories } = type;
  return { kind, threshold, timeZone, categories, floor: kind === 'log' ? shift : -Infinity };
}

class AxisScale implements Scale {
  readonly kind: ScaleKind;
  readonly threshold: number;
  readonly timeZone: string | undefined;
  readonly categories: readonly string[] | undefined;
  readonly floor: number;
  readonly range: Range;
  readonly pixels: readonly [number, number];
  readonly #isLog: boolean;
  readonly #isSymlog: boolean;
  readonly #shift: number;
  readonly #factor: number;
  readonly #origin: number;
  readonly #slope: number;

  constructor(type: ScaleType, range: Range, pixels: readonly [number, number], shift: number) {
    this.kind = type.kind;
    this.timeZone = type.timeZone;
    this.categories = type.categories;
    this.threshold = type.threshold ?? 1;
    this.floor = axisType(type, shift).floor;
    this.range = [range[0] + shift, range[1] + shift];
    this.pixels = pixels;
    this.#isLog = type.kind === 'log';
    // Far inside its threshold the scale is linear to the last digit, and that form survives denormals.
    const magnitude = Math.max(-range[0], range[1]);
    this.#isSymlog = type.kind === 'symlog' && magnitude > 1e-20 * this.threshold;
    this.#shift = shift;
    this.#factor = normaliser(range);
    this.#origin = this.#straighten(range[0]);
    this.#slope = (pixels[1] - pixels[0]) / (this.#straighten(range[1]) - this.#origin);
  }

  toPixel(value: number): number {
    if (!(value < Infinity && value > this.floor)) return NaN;
    const straight = this.#straighten(value - this.#shift);
    const pixel = this.pixels[0] + (straight - this.#origin) * this.#slope;
    return Math.max(-FARTHEST_PIXEL, Math.min(FARTHEST_PIXEL, pixel));
  }

  toPixels(values: Float64Array, pixels: Float64Array): void {
    if (this.#isLog || this.#isSymlog || this.#factor !== 1 || this.#shift !== 0) {
      for (let i = 0; i < values.length; i++) pixels[i] = this.toPixel(values[i]);
      return;
    }
    const start = this.pixels[0];
    const origin = this.#origin;
    const slope = this.#slope;
    for (let i = 0; i < values.length; i++) pixels[i] = start + (values[i] - origin) * slope;
  }

  fromPixel(pixel: number): number {
    return this.#bend(this.#origin + (pixel - this.pixels[0]) / this.#slope) + this.#shift;
  }

  /** The symmetric logarithm is sign(v)·ln(1 + |v|/threshold). */
  #straighten(value: number): number {
    if (this.#isLog) return Math.log10(value);
    if (!this.#isSymlog) return value * this.#factor;
    return Math.sign(value) * Math.log1p(clampFinite(Math.abs(value) / this.threshold));
  }

  #bend(straight: number): number {
    if (this.#isLog) return Math.max(Number.MIN_VALUE, clampFinite(10 ** straight));
    if (!this.#isSymlog) return clampFinite(straight / this.#factor);
    return clampFinite(Math.sign(straight) * Math.expm1(Math.abs(straight)) * this.threshold);
  }
}

/** With a `shift`, the scale takes a layer's own values and places each at value − shift in `range`. */
export function makeScale(
  type: ScaleType,
  range: Range,
  pixels: readonly [number, number],
  shift = 0,
): Scale {
  return new AxisScale(type, range, pixels, shift);
}

export function lengthOf({ pixels }: Pick<Scale, 'pixels'>): number {
  return Math.abs(pixels[1] - pixels[0]);
}

/** The values between two pixels, the lower first. */
export function rangeBetween(scale: Scale, from: number, to: number): Range {
  const ends = [scale.fromPixel(from), scale.fromPixel(to)];
  return [Math.min(...ends), Math.max(...ends)];
}

/** As `toPixel`, but what lies beyond an end, or below a log axis, is put `margin` pixels past that end. */
export function clampedPixel(scale: Scale, value: number, margin: number): number {
  const [start, end] = scale.pixels;
  const outward = Math.sign(end - start) * margin;
  if (value <= scale.floor) return start - outward;
  if (value === Infinity) return end + outward;
  const pixel = scale.toPixel(value);
  return Math.max(Math.min(start, end) - margin, Math.min(Math.max(start, end) + margin, pixel));
}
