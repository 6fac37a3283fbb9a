import { makeScale, type Range, type Scale } from '../../axes/scale';
import type { Box } from '../../paint/painter';
import { type AxisName, type PlotSettings, type Side, SIDES } from '../settings';
import { keepAspect } from './aspect';
import { type AxisPlan, rangeOf } from './axis-plan';
import type { Draft } from './draft';
import { isHorizontal } from './guide';
import { type Bar, type Scales, type StackedGuide, stackGuides } from './guides';
import { EDGE, rowHeight } from './metrics';

export type Padding = Record<Side, number>;

/** What a group of plots asks of one of them. */
export interface Alignment {
  leastPadding?: Partial<Padding>;
  /** The axes whose tick labels a neighbour has, each with that neighbour's title. */
  unlabelled?: ReadonlyMap<AxisName, string>;
}

export interface Framing {
  frame: Box;
  padding: Padding;
  scales: Scales;
  guides: StackedGuide[];
  /** The room that the guides take on each side. */
  depths: Padding;
}

/** Room for half of a tick label that stands at the frame's corner. */
const BARE_PADDING = { top: 8, right: 18, bottom: 8, left: 18 };
/** Ticks depend on the frame, and the frame on their labels; this many rounds settle it. */
const MOST_ROUNDS = 4;

function givenPadding({ padding = {} }: PlotSettings, side: Side): number | undefined {
  return typeof padding === 'number' ? padding : padding[side];
}

function scaleOf({ type, options }: AxisPlan, range: Range, from: number, to: number): Scale {
  const { reversed = type.kind === 'category' && from > to } = options;
  return makeScale(type, range, reversed ? [to, from] : [from, to]);
}

function frameWithin(draft: Draft, padding: Padding): Pick<Framing, 'frame' | 'scales'> {
  const { sheet, settings, x, y, y2 } = draft;
  const area = {
    left: padding.left,
    top: padding.top,
    width: Math.max(1, sheet.width - padding.left - padding.right),
    height: Math.max(1, sheet.height - padding.top - padding.bottom),
  };
  const aspect = settings.aspect === 'equal' ? 1 : settings.aspect;
  const shown = aspect
    ? keepAspect(area, x, y, aspect)
    : { frame: area, x: rangeOf(x), y: rangeOf(y) };
  const { left, top, width, height } = shown.frame;
  const scales = {
    x: scaleOf(x, shown.x, left, left + width),
    y: scaleOf(y, shown.y, top + height, top),
    y2: y2 && scaleOf(y2, rangeOf(y2), top + height, top),
  };
  return { frame: shown.frame, scales };
}

/** Finds the frame that leaves room for its own labels, below a `header` of title and legend. */
export function fitFrame(
  draft: Draft,
  header: number,
  { leastPadding = {}, unlabelled = new Map() }: Alignment,
): Framing {
  const bars = draft.entries.flatMap((entry): Bar[] => {
    const colorBar = entry.attempt((layer) => layer.colorBar?.());
    return colorBar ? [{ entry, colorBar }] : [];
  });
  const padding = { ...BARE_PADDING };
  function grow(needed: Partial<Padding>): boolean {
    const before = SIDES.map((side) => padding[side]);
    for (const side of SIDES) {
      const fitted = Math.max(padding[side], needed[side] ?? 0);
      padding[side] = Math.round(givenPadding(draft.settings, side) ?? fitted);
    }
    return SIDES.some((side, index) => padding[side] !== before[index]);
  }

  grow(leastPadding);
  for (let round = 1; ; round++) {
    const { frame, scales } = frameWithin(draft, padding);
    const { guides, depths } = stackGuides(draft, scales, frame, bars, unlabelled);
    const hasSharedRow = guides.some(({ side, ticks }) => !isHorizontal(side) && ticks.shared);
    const above = depths.top + (hasSharedRow ? rowHeight(draft.sheet.fontSize) : 0);
    const needed = {
      top: header + Math.max(EDGE, above),
      right: depths.right + EDGE,
      bottom: depths.bottom,
      left: depths.left + EDGE,
    };
    if (round === MOST_ROUNDS || !grow(needed)) return { frame, padding, scales, guides, depths };
  }
}
