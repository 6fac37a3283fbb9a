/** Between the frame and its tick labels. */
export const TICK_LABEL_GAP = 6;
/** Between the outermost text and the plot's edge. */
export const EDGE = 4;
/** A row of text, in font sizes. */
const LINE_HEIGHT = 1.5;
/** The title, in font sizes. */
export const TITLE_SIZE = 1.15;

export const DEFAULT_FONT_SIZE = 13;
export const DEFAULT_HEIGHT = 360;
/** Only until the plot has been measured, as on a server. */
export const DEFAULT_WIDTH = 640;

export function rowHeight(fontSize: number): number {
  return Math.round(fontSize * LINE_HEIGHT);
}
