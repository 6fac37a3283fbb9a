import type { Face, MeasureText } from './rich-text';

const AVERAGE_GLYPH_WIDTH = 0.56;
export const BOLD_WEIGHT = 600;

/** For a server, or a test without a canvas. */
export function estimateText(fontSize: number): MeasureText {
  return (text) => text.length * fontSize * AVERAGE_GLYPH_WIDTH;
}

export function cssFont({ isBold, isItalic }: Face, size: number, family: string): string {
  return `${isItalic ? 'italic' : 'normal'} ${isBold ? BOLD_WEIGHT : 400} ${size}px ${family}`;
}

/** It remembers each width, so make one for each paint. */
export function measureWith(
  context: CanvasText & CanvasTextDrawingStyles,
  fontSize: number,
  fontFamily: string,
): MeasureText {
  const widths = new Map<string, number>();
  return (text, face = {}) => {
    const key = `${face.isBold ? 'b' : '-'}${face.isItalic ? 'i' : '-'}${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      context.font = cssFont(face, fontSize, fontFamily);
      width = context.measureText(text).width;
      widths.set(key, width);
    }
    return width;
  };
}
