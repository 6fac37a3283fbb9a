import type { Box } from '../../paint/painter';
import { ellipsize, type RichText, widthOf } from '../../text/rich-text';
import { typeset } from '../../text/tex';
import type { Entry } from '../entry';
import type { Corner } from '../settings';
import type { Draft } from './draft';
import { rowHeight } from './metrics';

export interface LegendItem {
  label: string;
  /** The layers that share it. */
  entries: Entry[];
  text: RichText;
  /** Whether the user has switched its layers off. */
  isOff: boolean;
  /** Around its swatch and its text. */
  box: Box;
}

export interface Legend {
  items: LegendItem[];
  /** Around all the items. */
  box: Box;
  /** Whether it lies over the data, and so needs a backing. */
  isInside: boolean;
  /** How many items did not fit. */
  hiddenCount: number;
}

export const SWATCH_WIDTH = 26;
export const SWATCH_GAP = 6;
const ITEM_GAP = 16;
/** From the frame to a box in its corner, which clears the ticks. */
export const CORNER_INSET = 14;

/** Sets the items in rows of at most `width`, or one to a row, from the origin. */
export function layOutLegend(
  draft: Draft,
  width: number,
  height: number,
  isInside: boolean,
): Legend {
  const { measure, fontSize } = draft.sheet;
  const row = rowHeight(fontSize);
  const listed = draft.allEntries.filter(({ label, layer }) => label !== '' && !layer.hidden);
  const labels = new Set(draft.settings.legend ? listed.map(({ label }) => label) : []);

  const items: LegendItem[] = [];
  const place = { left: 0, top: 0 };
  let right = 0;
  for (const label of labels) {
    const text = ellipsize(typeset(label, measure), width - SWATCH_WIDTH - SWATCH_GAP, measure);
    const own = Math.ceil(SWATCH_WIDTH + SWATCH_GAP + widthOf(text, measure));
    if (place.left > 0 && (isInside || place.left + own > width)) {
      if (place.top + 2 * row > height) break;
      place.left = 0;
      place.top += row;
    }
    const entries = listed.filter((entry) => entry.label === label);
    const isOff = !draft.entries.includes(entries[0]);
    items.push({ label, entries, text, isOff, box: { ...place, width: own, height: row } });
    right = Math.max(right, place.left + own);
    place.left += own + ITEM_GAP;
  }
  const box = { left: 0, top: 0, width: right, height: items.length > 0 ? place.top + row : 0 };
  return { items, box, isInside, hiddenCount: labels.size - items.length };
}

export function moveLegend(legend: Legend, to: Pick<Box, 'left' | 'top'>): Legend {
  const moved = (box: Box): Box => ({ ...box, left: box.left + to.left, top: box.top + to.top });
  const items = legend.items.map((item) => ({ ...item, box: moved(item.box) }));
  return { ...legend, items, box: moved(legend.box) };
}

/** Where a box of that size goes in a corner of the frame. */
export function inCorner(
  { width, height }: Pick<Box, 'width' | 'height'>,
  corner: Corner,
  frame: Box,
): Box {
  const left = corner.endsWith('left') ? CORNER_INSET : frame.width - CORNER_INSET - width;
  const top = corner.startsWith('top') ? CORNER_INSET : frame.height - CORNER_INSET - height;
  return { left: frame.left + left, top: frame.top + top, width, height };
}
