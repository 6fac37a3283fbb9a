import { tickPixel } from '../../axes/pixel-scale';
import { ellipsize, type RichText, widthOf } from '../../text/rich-text';
import type { Side } from '../settings';
import type { Sheet } from './draft';
import { isHorizontal, type MeasuredGuide } from './guide';
import { EDGE, rowHeight } from './metrics';

export interface PlacedText {
  text: RichText;
  x: number;
  y: number;
  anchor: 'start' | 'middle' | 'end';
  /** In degrees, anticlockwise. */
  angle?: number;
  size?: number;
}

/** An axis in pixels. */
export interface PlacedAxis {
  name: string;
  side: Side;
  /** Where its line is, across its length. */
  at: number;
  /** How far inward its ticks are repeated, if they are. */
  mirror: number | undefined;
  major: number[];
  minor: number[];
  labels: { value: number; text: RichText; pixel: number }[];
  isSlanted: boolean;
}

/** A label that would pass the plot's edge is moved in, or else left out if it would then touch the next. */
function placeLabels(guide: MeasuredGuide, sheet: Sheet): PlacedAxis['labels'] {
  const { ticks, scale, side, isSlanted } = guide;
  const { measure, fontSize } = sheet;
  if (guide.options.tickLabels === false) return [];
  const labels = ticks.major.map(({ value, label }) => ({
    value,
    text: label,
    pixel: tickPixel(scale, value),
  }));
  if (isSlanted) {
    return labels.map((label) => {
      const room = (label.pixel - fontSize / 2) * Math.SQRT2;
      return { ...label, text: ellipsize(label.text, room, measure) };
    });
  }

  const end = isHorizontal(side) ? sheet.width : sheet.height;
  const halves = labels.map(({ text }) =>
    isHorizontal(side) ? widthOf(text, measure) / 2 : 0.6 * fontSize,
  );
  return labels.flatMap((label, i) => {
    const pixel = Math.max(halves[i], Math.min(end - halves[i], label.pixel));
    const touches = (other: number): boolean =>
      other in labels && Math.abs(labels[other].pixel - pixel) < halves[i] + halves[other] + EDGE;
    return pixel !== label.pixel && (touches(i - 1) || touches(i + 1)) ? [] : { ...label, pixel };
  });
}

export function placeAxis(
  guide: MeasuredGuide,
  at: number,
  mirror: number | undefined,
  sheet: Sheet,
): PlacedAxis {
  const { name, side, scale, ticks, isSlanted } = guide;
  const major = ticks.major.map(({ value }) => tickPixel(scale, value));
  const minor = ticks.minor.map((value) => tickPixel(scale, value));
  return { name, side, at, mirror, major, minor, labels: placeLabels(guide, sheet), isSlanted };
}

/** A guide's title, and what its labels share. An upright guide has that above it, on `topBaseline`. */
export function placeTitles(
  { side, scale, title, ticks, labelDepth }: MeasuredGuide,
  at: number,
  topBaseline: number,
  { fontSize, measure, width }: Sheet,
): PlacedText[] {
  const { shared = [] } = ticks;
  const row = rowHeight(fontSize);
  const middle = (scale.pixels[0] + scale.pixels[1]) / 2;
  const isBefore = side === 'top' || side === 'left';
  const baseline = isBefore
    ? at - labelDepth - 0.35 * row
    : at + labelDepth + (side === 'right' ? 0.85 : 0.6) * row;

  if (isHorizontal(side)) {
    const end = Math.max(...scale.pixels);
    const free = end - widthOf(shared, measure) - 2 * EDGE - widthOf(title, measure) / 2;
    return [
      {
        text: title,
        x: shared.length > 0 ? Math.min(middle, free) : middle,
        y: baseline,
        anchor: 'middle',
      },
      { text: shared, x: end, y: baseline, anchor: 'end' },
    ];
  }
  const outer = Math.min(width, at + labelDepth);
  return [
    { text: title, x: baseline, y: middle, anchor: 'middle', angle: 90 },
    { text: shared, x: isBefore ? at : outer, y: topBaseline, anchor: isBefore ? 'start' : 'end' },
  ];
}
