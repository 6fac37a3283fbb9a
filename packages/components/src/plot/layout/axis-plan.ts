import type { AxisOptions, TickOptions } from '../../axes/axis-options';
import { withEnds } from '../../axes/home-range';
import type { Range, ScaleType } from '../../axes/scale';
import type { Extent, Quantity } from '../layer';

/** What an axis shows, before it has a place. */
export interface AxisPlan {
  options: AxisOptions;
  type: ScaleType;
  label: string;
  unit: string;
  /** The range before any zoom; `undefined` with no data. */
  home: Range | undefined;
  view: Range | undefined;
  /** Whether its ends are set by an image, or by the options. */
  isFramed: boolean;
  /** What a log axis has to say about the values that it leaves out. */
  note: string | undefined;
}

/** The one value that the layers agree on, if they do. */
function agreed<T extends string>(values: readonly (T | undefined)[]): T | undefined {
  const distinct = new Set(values.filter((value) => value !== undefined && value !== ''));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

export function namesOf(
  options: TickOptions,
  quantities: readonly Quantity[],
): Pick<AxisPlan, 'label' | 'unit'> {
  return {
    label: options.label ?? agreed(quantities.map(({ label }) => label)) ?? '',
    unit: options.unit ?? agreed(quantities.map(({ unit }) => unit)) ?? '',
  };
}

export function titleOf({ label = '', unit = '' }: TickOptions): string {
  return label !== '' && unit !== '' ? `${label} (${unit})` : label || unit;
}

export function typeOf(options: AxisOptions, quantities: readonly Quantity[]): ScaleType {
  const names = [options, ...quantities].flatMap(({ categories = [] }) => categories);
  const wished = names.length > 0 ? 'category' : agreed(quantities.map(({ scale }) => scale));
  const kind = options.scale ?? wished ?? 'linear';
  const categories = kind === 'category' && names.length > 0 ? [...new Set(names)] : undefined;
  return { kind, categories, threshold: options.threshold, timeZone: options.timeZone };
}

export function noteOf(
  axis: string,
  omitted: number,
  extents: readonly Extent[],
): string | undefined {
  if (omitted === 0) return undefined;
  if (extents.every(({ range, isFallback, isNote }) => !range || (isFallback ?? isNote)))
    return `A log axis cannot show this data: every ${axis} is 0 or below.`;
  return `${omitted.toLocaleString('en-US')} ${omitted === 1 ? 'value' : 'values'} with ${axis} ≤ 0 not shown`;
}

/** Whether there is neither data nor a view, so that ticks would mean nothing. */
export function isEmpty({ home, view }: AxisPlan): boolean {
  return !home && !view;
}

export function rangeOf({ type, home, view }: AxisPlan): Range {
  return (view ? withEnds(view, home, type) : home) ?? (type.kind === 'log' ? [1, 10] : [0, 1]);
}
