import { GraticuleError } from '@graticule/core';
import { showable } from '../../axes/range';
import { makeScale, type Scale } from '../../axes/scale';
import { secondaryScale } from '../../axes/secondary-scale';
import type { Box } from '../../paint/painter';
import type { Entry } from '../entry';
import type { ColorBar } from '../layer';
import type { AxisName, Side } from '../settings';
import { type AxisPlan, isEmpty, titleOf } from './axis-plan';
import type { Draft } from './draft';
import { type Guide, measureGuide, type MeasuredGuide } from './guide';

export const BAR_THICKNESS = 14;
const BAR_GAP = 10;

export interface Scales {
  x: Scale;
  y: Scale;
  y2: Scale | undefined;
}

export interface Bar {
  entry: Entry;
  colorBar: ColorBar;
}

/** A guide with its distance from the frame. A colour bar lies just inside its guide. */
export interface StackedGuide extends MeasuredGuide {
  offset: number;
  isMirrored: boolean;
  bar?: Bar & { scale: Scale };
}

const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

export function sidesOf({ x, y }: Draft): Record<AxisName, Side> {
  const ySide = y.options.opposite ? 'right' : 'left';
  return { x: x.options.opposite ? 'top' : 'bottom', y: ySide, y2: OPPOSITE[ySide] };
}

/** The application's own functions run here, so their failure is kept and the rest is still drawn. */
function guarded<T>(draft: Draft, name: string, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    draft.errors.push(GraticuleError.from(error, 'invalid-option', `Plot ${name}Axis`));
    return undefined;
  }
}

function axisGuides(
  draft: Draft,
  scales: Scales,
  unlabelled: ReadonlyMap<AxisName, string>,
): Guide[] {
  const sides = sidesOf(draft);
  const guides: Guide[] = [];
  function addOwn(name: AxisName, plan: AxisPlan, scale: Scale): void {
    const { label, unit } = unlabelled.get(name) === titleOf(plan) ? { label: '', unit: '' } : plan;
    const tickLabels = unlabelled.has(name) ? false : plan.options.tickLabels;
    const options = { ...plan.options, label, unit, tickLabels };
    guides.push({ name, side: sides[name], scale, options, isEmpty: isEmpty(plan) });
  }
  function addSecondary(name: 'x' | 'y'): void {
    const plan = draft[name];
    const { secondary: options } = plan.options;
    if (!options || isEmpty(plan)) return;
    const home = plan.home ?? scales[name].range;
    const scale = guarded(draft, name, () => secondaryScale(options, scales[name], home));
    if (scale)
      guides.push({ name: `${name}-secondary`, side: OPPOSITE[sides[name]], scale, options });
  }

  addOwn('x', draft.x, scales.x);
  addOwn('y', draft.y, scales.y);
  addSecondary('x');
  if (draft.y2 && scales.y2) addOwn('y2', draft.y2, scales.y2);
  addSecondary('y');
  return guides;
}

/** Every guide of a plot, each outside those before it on its side. */
export function stackGuides(
  draft: Draft,
  scales: Scales,
  frame: Box,
  bars: readonly Bar[],
  unlabelled: ReadonlyMap<AxisName, string>,
): { guides: StackedGuide[]; depths: Record<Side, number> } {
  const depths = { top: 0, right: 0, bottom: 0, left: 0 };
  const guides: StackedGuide[] = [];
  function add(guide: Guide, isMirrored: boolean, bar?: StackedGuide['bar']): void {
    const measured =
      guarded(draft, guide.name, () => measureGuide(guide, draft.sheet)) ??
      measureGuide({ ...guide, isEmpty: true }, draft.sheet);
    const offset = depths[guide.side] + (bar ? BAR_GAP + BAR_THICKNESS : 0);
    guides.push({ ...measured, offset, isMirrored, bar });
    depths[guide.side] = offset + measured.depth;
  }

  const axes = axisGuides(draft, scales, unlabelled);
  for (const guide of axes) {
    const isFaced = axes.some(({ side }) => side === OPPOSITE[guide.side]);
    add(guide, !isFaced && draft[guide.name === 'x' ? 'x' : 'y'].options.mirror !== false);
  }
  for (const bar of bars) {
    const { side, type, range, label, unit } = bar.colorBar;
    const { left, top, width, height } = frame;
    const pixels =
      side === 'top' ? ([left, left + width] as const) : ([top + height, top] as const);
    const scale = makeScale(type, showable(range, type.kind), pixels);
    add({ name: 'color', side, scale, options: { label, unit } }, false, { ...bar, scale });
  }
  return { guides, depths };
}
