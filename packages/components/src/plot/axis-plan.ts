import type { AxisOptions } from '../axes/axis-options';
import { showable, union, withMargin } from '../axes/range';
import type { Range, ScaleKind } from '../axes/scale';
import type { Extent } from './layer';

/** What an axis shows, before it has a place. */
export interface AxisPlan {
  kind: ScaleKind;
  range: Range;
  /** Whether there is neither data nor a view, so that ticks would mean nothing. */
  isEmpty: boolean;
  title: string;
  mayOffset: boolean;
  /** What a log axis has to say about the values that it leaves out. */
  note: string | undefined;
}

const MARGIN = { x: 0.02, y: 0.05 };

/** The one value that the layers agree on, if they do. */
function agreed(values: readonly (string | undefined)[]): string | undefined {
  const distinct = new Set(values.filter((value) => value !== undefined && value !== ''));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

function titleOf(options: AxisOptions, extents: readonly Extent[]): string {
  const label = options.label ?? agreed(extents.map((extent) => extent.label)) ?? '';
  const unit = options.unit ?? agreed(extents.map((extent) => extent.unit)) ?? '';
  return label !== '' && unit !== '' ? `${label} (${unit})` : label || unit;
}

function noteOf(axis: 'x' | 'y', extents: readonly Extent[], hasData: boolean): string | undefined {
  const omitted = extents.reduce((sum, extent) => sum + (extent.omitted ?? 0), 0);
  if (omitted === 0) return undefined;
  if (!hasData) return `A log axis cannot show this data: every ${axis} is 0 or below.`;
  return `${omitted.toLocaleString('en-US')} ${omitted === 1 ? 'value' : 'values'} with ${axis} ≤ 0 not shown`;
}

export function planAxis(
  axis: 'x' | 'y',
  options: AxisOptions,
  view: Range | undefined,
  extents: readonly Extent[],
): AxisPlan {
  const kind = options.scale ?? 'linear';
  const spanning = extents.filter(({ range }) => range?.every(Number.isFinite));
  const firm = spanning.filter(({ isFallback }) => !isFallback);
  const counted = firm.length > 0 ? firm : spanning;
  const data = union(counted.flatMap(({ range }) => (range ? [range] : [])));

  const margin = counted.every(({ isFlush }) => isFlush) ? 0 : MARGIN[axis];
  const automatic = data && withMargin(data, kind, margin);
  // A view that reaches 0 on a log axis, as after switching scales, begins where the data does.
  const reachesZero = view && kind === 'log' && view[0] <= 0 && automatic && automatic[0] < view[1];
  const chosen: Range | undefined = reachesZero ? [automatic[0], view[1]] : view;
  return {
    kind,
    range: chosen ? showable(chosen, kind) : (automatic ?? (kind === 'log' ? [1, 10] : [0, 1])),
    isEmpty: !chosen && !automatic,
    title: titleOf(options, extents),
    mayOffset: options.offset ?? true,
    note: noteOf(axis, extents, data !== undefined),
  };
}
