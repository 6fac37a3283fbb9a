import type { Box } from '../paint/painter';
import { ellipsize, type MeasureText } from '../text/rich-text';
import type { Entry } from './entry';

export interface LegendItem {
  entry: Entry;
  text: string;
  /** The text begins `SWATCH_GAP` to the right of this. */
  swatch: Box;
}

export const SWATCH_GAP = 6;
const SWATCH_WIDTH = 20;
const ITEM_GAP = 18;

/**
 * Sets the labelled layers in rows within `area`, above the frame, where they hide no data.
 * `hiddenCount` is how many did not fit.
 */
export function layOutLegend(
  entries: readonly Entry[],
  area: Box,
  rowHeight: number,
  measure: MeasureText,
): { items: LegendItem[]; height: number; hiddenCount: number } {
  const labelled = entries.filter(({ layer }) => layer.label);
  const items: LegendItem[] = [];
  let left = 0;
  let row = 0;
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
    left += width + ITEM_GAP;
  }
  return {
    items,
    height: items.length > 0 ? (row + 1) * rowHeight : 0,
    hiddenCount: labelled.length - items.length,
  };
}
