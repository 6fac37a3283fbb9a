import { checkChoice, checkOptionNames, checkPositive } from '@graticule/core/internal';
import { demand, isRange } from '../axes/axis-options';
import { withEnds } from '../axes/home-range';
import { showable } from '../axes/range';
import { axisType, makeScale, type Range, type Scale, type ScaleType } from '../axes/scale';
import type { Box, Painter } from '../paint/painter';
import type { ColorBar, Extent, Quantity } from '../plot/layer';
import { seriesColor } from '../plot/theme';
import { checkColors, type Palette, rampOf } from './palettes';

/** How values become colours. */
export interface ColorAxisOptions {
  /** On the colour bar. Default: the data's name. */
  label?: string;
  unit?: string;
  /** Default `linear`. */
  scale?: 'linear' | 'log' | 'symlog';
  /** For `symlog`: the size below which it is nearly linear. Default 1. */
  threshold?: number;
  /** Fixed ends, of which `null` follows the data; or the data less that many percent at each end. Default: all the data. */
  range?: readonly [min: number | null, max: number | null] | { percentile: number };
  /** Runs the palette backward. */
  reversed?: boolean;
  /** Cuts the palette into so many plain steps. */
  steps?: number;
  /** CSS colours for values below the range and above it. Default: the palette's ends. */
  under?: string;
  over?: string;
  /** For NaN, and for what a log scale cannot show. Default `transparent`. */
  missing?: string;
}

/** The props of a layer that shows values as colours. */
export interface ColorProps {
  /** Default `viridis`. */
  palette?: Palette;
  /** How values become colours: the range, the scale and the label. */
  colorAxis?: ColorAxisOptions;
  /** Where the colour bar is, or `false` for none. Default `right`. */
  colorBar?: boolean | 'right' | 'top';
}

const OPTIONS = 'label unit scale threshold range reversed steps under over missing';
const SMOOTH_STEPS = 256;

function checkColorProps(where: string, { colorAxis = {}, colorBar = true }: ColorProps): void {
  checkOptionNames(`${where} colorAxis`, colorAxis, OPTIONS.split(' '));
  const { scale = 'linear', threshold = 1, range = [0, 1], steps = 2 } = colorAxis;
  checkChoice(where, 'colorAxis.scale', scale, ['linear', 'log', 'symlog']);
  checkPositive(where, 'colorAxis.threshold', threshold);
  const { percentile = NaN } = range as { percentile?: number };
  const isUsable = Array.isArray(range)
    ? isRange(range.map((end: unknown) => end ?? 0))
    : percentile >= 0 && percentile < 50;
  demand(
    isUsable,
    `${where}: colorAxis.range`,
    range,
    'two numbers or null, or such as { percentile: 1 }',
  );
  const isCount = Number.isInteger(steps) && steps >= 1 && steps <= SMOOTH_STEPS;
  demand(isCount, `${where}: colorAxis.steps`, steps, `a whole number from 1 to ${SMOOTH_STEPS}`);
  for (const name of ['under', 'over', 'missing'] as const) {
    checkColors(`${where}: colorAxis.${name}`, [colorAxis[name] ?? 'transparent']);
  }
  if (typeof colorBar !== 'boolean') checkChoice(where, 'colorBar', colorBar, ['right', 'top']);
}

function limitsOf(
  { range: wished }: ColorAxisOptions,
  type: ScaleType,
  { range, sample }: Extent,
): Range {
  const all = range && showable(range, type.kind);
  const fallback: Range = all ?? (type.kind === 'log' ? [1, 10] : [0, 1]);
  if (!wished) return fallback;
  if (!('percentile' in wished)) return withEnds(wished, all, type) ?? fallback;

  const { floor } = axisType(type);
  const sorted = Float64Array.from(sample?.() ?? [])
    .filter((v) => v > floor && v < Infinity)
    .sort();
  const cut = Math.round((wished.percentile / 100) * (sorted.length - 1));
  const [min, max] = [sorted[cut], sorted[sorted.length - 1 - cut]];
  return min < max && wished.percentile > 0 ? showable([min, max], type.kind) : fallback;
}

/** A palette, with the options by which a layer uses it. Its colours are mixed when first needed. */
export class ColorScheme {
  readonly type: ScaleType;
  readonly count: number;
  readonly #props: ColorProps;
  readonly #quantity: Quantity;
  readonly #colorAt: (step: number) => string;
  #colors: string[] | undefined;

  constructor(where: string, props: ColorProps, quantity: Quantity) {
    checkColorProps(where, props);
    const { palette, colorAxis: { scale, threshold, steps, reversed } = {} } = props;
    const { categories } = quantity;
    const ramp = rampOf(where, palette ?? 'viridis');
    const count = categories ? Math.max(1, categories.length) : (steps ?? SMOOTH_STEPS);
    this.type = {
      kind: categories ? 'category' : (scale ?? quantity.scale ?? 'linear'),
      threshold,
      categories,
    };
    this.count = count;
    this.#props = props;
    this.#quantity = quantity;
    this.#colorAt = (step) => {
      if (categories && !palette) return seriesColor(step);
      return ramp(count === 1 ? 0.5 : (reversed ? count - 1 - step : step) / (count - 1));
    };
  }

  /** The `count` steps, and then the colours for under, over and missing. */
  get colors(): readonly string[] {
    if (this.#colors) return this.#colors;
    const steps = Array.from({ length: this.count }, (_, step) => this.#colorAt(step));
    const {
      under = steps[0],
      over = steps[this.count - 1],
      missing = 'transparent',
    } = this.#props.colorAxis ?? {};
    return (this.#colors = [...steps, under, over, missing]);
  }

  /** `extent` is that of the values, above the scale's floor. */
  over(extent: Extent): ColorMap {
    const limits: Range = this.type.categories
      ? [-0.5, this.count - 0.5]
      : limitsOf(this.#props.colorAxis ?? {}, this.type, extent);
    return new ColorMap(this, limits);
  }

  barFor(map: ColorMap): ColorBar | undefined {
    const { colorBar = true, colorAxis = {} } = this.#props;
    if (colorBar === false) return undefined;
    const { label = this.#quantity.label, unit = this.#quantity.unit } = colorAxis;
    const side = colorBar === 'top' ? 'top' : 'right';
    const paint = (painter: Painter, box: Box): void =>
      this.#paintBar(painter, box, side === 'top');
    return { side, type: this.type, range: map.range, label, unit, paint };
  }

  #paintBar(painter: Painter, { left, top, width, height }: Box, isAcross: boolean): void {
    const length = isAcross ? width : height;
    for (let step = 0; step < this.count; step++) {
      const [from, to] = [step, step + 1].map((edge) => Math.round((length * edge) / this.count));
      // Each reaches under the next, so that no seam shows at any scale.
      const size = Math.min(length, to + 1) - from;
      const box = isAcross
        ? [left + from, top, size, height]
        : [left, top + height - from - size, width, size];
      if (to > from) painter.rectangles(box, { color: this.colors[step] });
    }
  }
}

/** A scheme over a range of values. */
export class ColorMap {
  readonly range: Range;
  readonly #scheme: ColorScheme;
  readonly #scale: Scale;

  constructor(scheme: ColorScheme, range: Range) {
    this.range = range;
    this.#scheme = scheme;
    this.#scale = makeScale(scheme.type, range, [0, scheme.count]);
  }

  /** The value's place among the scheme's `colors`. */
  indexOf(value: number): number {
    const { count } = this.#scheme;
    if (value > this.range[1]) return count + 1;
    if (value >= this.range[0]) return Math.min(count - 1, Math.floor(this.#scale.toPixel(value)));
    return value > this.#scale.floor || (value === -Infinity && this.#scale.kind !== 'log')
      ? count
      : count + 2;
  }

  /** The value that is halfway between two others on the colour bar. */
  between(from: number, to: number): number {
    return this.#scale.fromPixel((this.#scale.toPixel(from) + this.#scale.toPixel(to)) / 2);
  }

  colorOf(value: number): string {
    return this.#scheme.colors[this.indexOf(value)];
  }
}
