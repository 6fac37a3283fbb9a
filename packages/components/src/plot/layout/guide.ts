import type { TickOptions } from '../../axes/axis-options';
import type { Ticks } from '../../axes/linear-ticks';
import { lengthOf } from '../../axes/scale';
import {
  chooseTicks,
  listedTicks,
  NO_TICKS,
  overlaps,
  thinned,
  type TickRoom,
  type TickScale,
} from '../../axes/ticks';
import { ellipsize, type RichText, widthOf } from '../../text/rich-text';
import { typeset } from '../../text/tex';
import type { Side } from '../settings';
import { titleOf } from './axis-plan';
import type { Sheet } from './draft';
import { EDGE, rowHeight, TICK_LABEL_GAP } from './metrics';

/** An axis that is to be drawn along one side: a plot's own, a secondary one, or a colour bar's. */
export interface Guide {
  name: string;
  side: Side;
  scale: TickScale;
  options: TickOptions;
  isEmpty?: boolean;
}

export interface MeasuredGuide extends Guide {
  ticks: Ticks;
  title: RichText;
  /** Whether the labels lean at 45°, as long names of categories must. */
  isSlanted: boolean;
  /** The room that the tick labels take, across the axis. */
  labelDepth: number;
  /** The same, with the title. */
  depth: number;
}

const SPACING = { along: 56, upright: 32 };
/** Tick labels get room in steps of this, so that a live plot's frame does not tremble. */
const LABEL_ROOM_STEP = 8;
/** The most of the plot that a category's name may take. */
const LONGEST_NAME = 0.3;

export function isHorizontal(side: Side): boolean {
  return side === 'top' || side === 'bottom';
}

function shortened(ticks: Ticks, width: number, { measure }: Sheet): Ticks {
  const major = ticks.major.map(({ value, label }) => ({
    value,
    label: ellipsize(label, width, measure),
  }));
  return { ...ticks, major };
}

function ticksOf(guide: Guide, sheet: Sheet): Pick<MeasuredGuide, 'ticks' | 'isSlanted'> {
  const { scale, options, side } = guide;
  const { fontSize, measure } = sheet;
  const upright: TickRoom = { spacing: SPACING.upright, sizeOf: () => 1.25 * fontSize, measure };
  const along: TickRoom = {
    spacing: SPACING.along,
    sizeOf: (label) => widthOf(label, measure) + 0.8 * fontSize,
    measure,
  };
  const room = isHorizontal(side) ? along : upright;
  if (guide.isEmpty) return { ticks: NO_TICKS, isSlanted: false };
  if (!options.ticks && !scale.categories)
    return { ticks: chooseTicks(scale, room, options), isSlanted: false };

  const listed = listedTicks(scale, room, options);
  if (side === 'bottom' && scale.categories && overlaps(listed, scale, room)) {
    const short = shortened(listed, LONGEST_NAME * sheet.height * Math.SQRT2, sheet);
    return {
      ticks: thinned(short, scale, { ...room, sizeOf: () => 1.5 * fontSize }),
      isSlanted: true,
    };
  }
  const short = shortened(listed, LONGEST_NAME * sheet.width, sheet);
  return { ticks: thinned(short, scale, room), isSlanted: false };
}

function labelDepthOf(ticks: Ticks, side: Side, isSlanted: boolean, sheet: Sheet): number {
  const row = rowHeight(sheet.fontSize);
  if (isHorizontal(side) && !isSlanted) return row;
  const widths = ticks.major.map(({ label }) => widthOf(label, sheet.measure));
  const widest = Math.max(1.5 * sheet.fontSize, ...widths);
  const depth = isSlanted ? (widest + row) / Math.SQRT2 : widest;
  return Math.ceil(depth / LABEL_ROOM_STEP) * LABEL_ROOM_STEP;
}

/** Chooses a guide's ticks, and finds the room that it needs. */
export function measureGuide(guide: Guide, sheet: Sheet): MeasuredGuide {
  const { side, options, scale } = guide;
  const { measure, fontSize } = sheet;
  const { minorTicks = true, tickLabels = true } = options;
  const { ticks: all, isSlanted } = ticksOf(guide, sheet);
  const ticks = {
    major: all.major,
    minor: minorTicks ? all.minor : [],
    shared: tickLabels ? all.shared : undefined,
  };

  const sharesRow = isHorizontal(side) && ticks.shared !== undefined;
  const taken = sharesRow ? widthOf(ticks.shared ?? [], measure) + 2 * EDGE : -3 * EDGE;
  const title = ellipsize(typeset(titleOf(options), measure), lengthOf(scale) - taken, measure);
  const labelDepth = tickLabels ? TICK_LABEL_GAP + labelDepthOf(ticks, side, isSlanted, sheet) : 0;
  const depth = labelDepth + (title.length > 0 || sharesRow ? rowHeight(fontSize) : 0);
  return { ...guide, ticks, title, isSlanted, labelDepth, depth };
}
