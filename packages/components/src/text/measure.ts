import type { MeasureText } from './rich-text';

const AVERAGE_GLYPH_WIDTH = 0.56;

/** For a server, or a test without a canvas. */
export function estimateText(fontSize: number): MeasureText {
  return (text) => text.length * fontSize * AVERAGE_GLYPH_WIDTH;
}

export function measureWith(
  context: CanvasRenderingContext2D,
  fontSize: number,
  fontFamily: string,
): MeasureText {
  context.font = `${fontSize}px ${fontFamily}`;
  return (text) => context.measureText(text).width;
}
