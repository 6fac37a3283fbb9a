import type { Box } from '../paint/painter';
import { ellipsize, type MeasureText } from '../text/rich-text';
import type { Entry } from './entry';

export interface LegendItem {
  entry: Entry;
  text: string;
  /** The text begins `SWATCH_GAP` to the right of this. */
  swatch: Box;
}

export interface Legend {
  items: LegendItem[];
  height: number;
  /** Where the longest row ends. */
  right: number;
  /** How many entries did not fit. */
  hiddenCount: number;
}

export const SWATCH_GAP = 6;
const SWATCH_WIDTH = 20;
const ITEM_GAP = 18;

/** Sets the labelled layers in rows within `area`, above the frame, where they hide no data. */
export function layOutLegend(
  entries: readonly Entry[],
  area: Box,
  rowHeight: number,
  measure: MeasureText,
): Legend {
  const labelled = entries.filter(({ layer }) => layer.label);
  const items: LegendItem[] = [];
  let left = 0;
  let row = 0;
  let right = area.left;
  for (const entry of labelled) {
    const text = ellipsize(
      entry.layer.label ?? '',
      area.width - SWATCH_WIDTH - SWATCH_GAP,
      measure,
    );
    const width = SWATCH_WIDTH + SWATCH_GAP + measure(text);
    if (left > 0 && left + width > area.width) {
      if ((row + 2) * rowHeight > area.height) break;
      left = 0;
      row++;
    }
    const swatch = {
      left: area.left + left,
      top: area.top + row * rowHeight,
      width: SWATCH_WIDTH,
      height: rowHeight,
    };
    items.push({ entry, text, swatch });
    right = Math.max(right, swatch.left + width);
    left += width + ITEM_GAP;
  }
  return {
    items,
    right,
    height: items.length > 0 ? (row + 1) * rowHeight : 0,
    hiddenCount: labelled.length - items.length,
  };
}

/** Moves a legend to begin at `left`, as far as it can without passing `limit`. */
export function alignLegend({ items, right }: Legend, left: number, limit: number): LegendItem[] {
  const shift = Math.floor(Math.min(left - (items.at(0)?.swatch.left ?? 0), limit - right));
  return items.map((item) => ({
    ...item,
    swatch: { ...item.swatch, left: item.swatch.left + shift },
  }));
}
