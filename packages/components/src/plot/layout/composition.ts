import type { GraticuleError } from '@graticule/core';
import { makeScale, type Scale } from '../../axes/scale';
import type { Box } from '../../paint/painter';
import { ellipsize } from '../../text/rich-text';
import { typeset } from '../../text/tex';
import type { Entry } from '../entry';
import type { LayerView } from '../layer';
import type { Side } from '../settings';
import type { Draft } from './draft';
import { type Alignment, fitFrame, type Padding } from './frame';
import { isHorizontal } from './guide';
import { type Bar, BAR_THICKNESS, type Scales, type StackedGuide } from './guides';
import { CORNER_INSET, inCorner, layOutLegend, type Legend, moveLegend } from './legend-layout';
import { EDGE, rowHeight, TITLE_SIZE } from './metrics';
import { placeAxis, type PlacedAxis, type PlacedText, placeTitles } from './place-guide';

/** Where everything in one paint goes. */
export interface Composition {
  draft: Draft;
  frame: Box;
  padding: Padding;
  scales: Scales;
  axes: PlacedAxis[];
  /** The title, the axes' titles, and what their labels share. */
  texts: PlacedText[];
  bars: (Bar & { box: Box; scale: Scale })[];
  legend: Legend;
  notes: string[];
}

function lineOf(side: Side, offset: number, { left, top, width, height }: Box): number {
  const edges = {
    top: top - offset,
    right: left + width + offset,
    bottom: top + height + offset,
    left: left - offset,
  };
  return edges[side];
}

function barsOf(guides: readonly StackedGuide[], frame: Box): Composition['bars'] {
  return guides.flatMap(({ bar, side, offset }) => {
    if (!bar) return [];
    const at = lineOf(side, offset, frame);
    const box =
      side === 'top'
        ? { ...frame, top: at, height: BAR_THICKNESS }
        : { ...frame, left: at - BAR_THICKNESS, width: BAR_THICKNESS };
    return { ...bar, box };
  });
}

function legendInCorner(draft: Draft, frame: Box): Legend | undefined {
  const { legend: corner } = draft.settings;
  if (typeof corner !== 'string') return undefined;
  const [width, height] = [frame.width, frame.height].map((side) => side - 2 * CORNER_INSET);
  const legend = layOutLegend(draft, width, height, true);
  return moveLegend(legend, inCorner(legend.box, corner, frame));
}

/** Lays a plot out from the outside in: text first, and the frame takes what is left. */
export function compose(draft: Draft, alignment: Alignment = {}): Composition {
  const { settings, sheet } = draft;
  const { width, height, fontSize, measure } = sheet;
  const heading = typeset(settings.title ?? '', measure, { isBold: true });
  const title = ellipsize(heading, (width - 2 * EDGE) / TITLE_SIZE, measure);
  const legendTop = EDGE + (title.length > 0 ? Math.round(rowHeight(fontSize) * TITLE_SIZE) : 0);
  const above = layOutLegend(draft, width - 2 * EDGE, height / 3, false);
  const header = legendTop + (settings.legend === true ? above.box.height : 0);

  const { frame, padding, scales, guides, depths } = fitFrame(draft, header, alignment);
  const legendLeft = Math.min(frame.left, width - EDGE - above.box.width);
  const legend =
    legendInCorner(draft, frame) ?? moveLegend(above, { left: legendLeft, top: legendTop });

  const axes: PlacedAxis[] = [];
  const texts: PlacedText[] = [
    {
      text: title,
      x: width / 2,
      y: EDGE + fontSize * TITLE_SIZE,
      anchor: 'middle',
      size: TITLE_SIZE,
    },
  ];
  for (const guide of guides) {
    const at = lineOf(guide.side, guide.offset, frame);
    const across = isHorizontal(guide.side) ? frame.height : frame.width;
    axes.push(placeAxis(guide, at, guide.isMirrored ? across : undefined, sheet));
    texts.push(...placeTitles(guide, at, frame.top - depths.top - EDGE - 2, sheet));
  }

  const overflow =
    legend.hiddenCount > 0 ? `No room in the legend for ${legend.hiddenCount} more` : undefined;
  return {
    draft,
    frame,
    padding,
    scales,
    axes,
    texts: texts.filter(({ text }) => text.length > 0),
    bars: barsOf(guides, frame),
    legend,
    notes: [draft.x.note, draft.y.note, draft.y2?.note, overflow].filter(
      (note) => note !== undefined,
    ),
  };
}

/** The scales as one layer meets them: its own y axis, moved by what it subtracts. */
export function viewOf({ draft, frame, scales }: Composition, { axis, shift }: Entry): LayerView {
  const own = scales[axis] ?? scales.y;
  const y = shift === 0 ? own : makeScale(own, own.range, own.pixels, shift);
  return { x: scales.x, y, frame, layers: draft.layers };
}

export function errorsOf({ draft }: Composition): GraticuleError[] {
  const errors = [
    ...draft.errors,
    ...draft.entries.flatMap(({ status, error }) => error ?? status.error ?? []),
  ];
  return errors.filter(
    (error, index) => errors.findIndex(({ message }) => message === error.message) === index,
  );
}
