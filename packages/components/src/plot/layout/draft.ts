import type { GraticuleError } from '@graticule/core';
import { homeRange, isFixed } from '../../axes/home-range';
import { axisType, makeScale, type ScaleType } from '../../axes/scale';
import type { MeasureText } from '../../text/rich-text';
import { type Entry, makeEntries } from '../entry';
import type { Extent, ExtentContext, Layer, Quantity } from '../layer';
import type { Registration } from '../layer-list';
import { type AxisName, checkSettings, type PlotSettings } from '../settings';
import { type AxisPlan, namesOf, noteOf, rangeOf, typeOf } from './axis-plan';

/** The plot's size and font, as the page gives them. */
export interface Sheet {
  width: number;
  height: number;
  fontSize: number;
  measure: MeasureText;
}

const MARGIN = { x: 0.04, y: 0.05, y2: 0.05 };

function lowered(extent: Extent, shift: number): Extent {
  if (shift === 0) return extent;
  const { range, base, sample } = extent;
  return {
    ...extent,
    range: range && [range[0] - shift, range[1] - shift],
    base: base === undefined ? undefined : base - shift,
    sample: sample && (() => Array.from(sample(), (value) => value - shift)),
  };
}

/**
 * One paint before it has pixels: its layers, and what each axis shows. The y axes are planned when
 * first read, since they can depend on an x range that a group of plots has still to agree on.
 */
export class Draft {
  readonly settings: PlotSettings;
  readonly errors: GraticuleError[];
  readonly sheet: Sheet;
  /** Every layer, the hidden ones too. */
  readonly allEntries: Entry[];
  readonly entries: Entry[];
  readonly layers: Layer[];
  readonly x: AxisPlan;

  readonly #quantities: Record<AxisName, Quantity[]> = { x: [], y: [], y2: [] };
  readonly #types: Record<AxisName, ScaleType>;
  #y: AxisPlan | undefined;
  #y2: AxisPlan | undefined;

  constructor(
    given: PlotSettings,
    registrations: readonly Registration[],
    switchedOff: ReadonlySet<string>,
    sheet: Sheet,
  ) {
    const { settings, errors } = checkSettings(given);
    this.settings = settings;
    this.errors = errors;
    this.sheet = sheet;
    this.allEntries = makeEntries(registrations);
    const listed = this.allEntries.filter(({ layer }) => !layer.hidden);
    this.entries = listed.filter(({ label }) => !switchedOff.has(label));
    this.layers = this.entries.filter((e) => !e.isPending && !e.error).map(({ layer }) => layer);

    const quantitiesOf = (entry: Entry): { x?: Quantity; y?: Quantity } | undefined =>
      entry.attempt((layer) => layer.quantities?.());
    // With all the data switched off, the axes keep their kinds and names.
    for (const entry of this.entries.some(quantitiesOf) ? this.entries : listed) {
      const { x = {}, y = {} } = quantitiesOf(entry) ?? {};
      this.#quantities.x.push(x);
      this.#quantities[entry.axis].push(y);
    }
    const type = (axis: AxisName): ScaleType =>
      typeOf(settings[`${axis}Axis`] ?? {}, this.#quantities[axis]);
    this.#types = { x: type('x'), y: type('y'), y2: type('y2') };
    this.x = this.#plan('x', this.entries, (layer, entry) =>
      layer.xExtent?.(this.#contextOf(entry)),
    );
  }

  get y(): AxisPlan {
    return (this.#y ??= this.#planY('y'));
  }

  get y2(): AxisPlan | undefined {
    const isUsed = this.allEntries.some(({ axis, layer }) => axis === 'y2' && !layer.hidden);
    return isUsed ? (this.#y2 ??= this.#planY('y2')) : undefined;
  }

  #contextOf({ axis, shift }: Entry): ExtentContext {
    return {
      x: axisType(this.#types.x),
      y: axisType(this.#types[axis], shift),
      layers: this.layers,
    };
  }

  #planY(axis: 'y' | 'y2'): AxisPlan {
    const x = makeScale(this.x.type, rangeOf(this.x), [0, 1]);
    const xRule = this.x.options.range;
    const isScrolling = typeof xRule === 'object' && 'last' in xRule;
    const isVisibleOnly = isScrolling || this.settings[`${axis}Axis`]?.range === 'visible';
    const entries = this.entries.filter((entry) => entry.axis === axis);
    return this.#plan(axis, entries, (layer, entry) => {
      const extent = layer.yExtent?.({ ...this.#contextOf(entry), x, isVisibleOnly });
      return extent && lowered(extent, entry.shift);
    });
  }

  #plan(
    axis: AxisName,
    entries: readonly Entry[],
    measure: (layer: Layer, entry: Entry) => Extent | undefined,
  ): AxisPlan {
    const options = this.settings[`${axis}Axis`] ?? {};
    const type = this.#types[axis];
    const extents: Extent[] = [];
    // A line and its markers leave out the same values.
    const omitted = new Map<unknown, number>();
    for (const entry of entries) {
      const extent = entry.attempt((layer) => measure(layer, entry));
      if (!extent) continue;
      const { sample } = extent;
      const guarded = sample && ((): ArrayLike<number> => entry.attempt(sample) ?? []);
      if (entry.layer.autoRange !== false) extents.push({ ...extent, sample: guarded });
      if (extent.omitted) omitted.set(entry.layer.group ?? entry, extent.omitted);
    }

    const firm = extents.filter(({ range, isFallback }) => range && !isFallback);
    const count = [...omitted.values()].reduce((sum, each) => sum + each, 0);
    return {
      options,
      type,
      ...namesOf(options, this.#quantities[axis]),
      home: homeRange(options, type, extents, MARGIN[axis]),
      view: this.settings.view?.[axis],
      isFramed: isFixed(options.range) || (firm.length > 0 && firm.some(({ isFlush }) => isFlush)),
      note: noteOf(axis, count, extents),
    };
  }
}
