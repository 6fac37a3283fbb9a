export interface Face {
  isBold?: boolean;
  isItalic?: boolean;
}

/** A stretch of text in one style. */
export interface Run extends Face {
  text: string;
  /** In font sizes. Default 1. */
  size?: number;
  /** How far above the baseline it stands, in font sizes. */
  rise?: number;
  /** A step back before it, in pixels, by which a superscript stands over a subscript. */
  dx?: number;
  rule?: 'underline' | 'overline';
  color?: string;
}

export type RichText = readonly Run[];

/** The width of a text in the plot's font, in CSS pixels. */
export type MeasureText = (text: string, face?: Face) => number;

export const SCRIPT_SIZE = 0.75;
export const SUPERSCRIPT_RISE = 0.4;
export const SUBSCRIPT_RISE = -0.22;
/** From the middle of a line of digits down to its baseline, in font sizes. */
export const MIDDLE_TO_BASELINE = 0.35;

export function plain(text: string): RichText {
  return text === '' ? [] : [{ text }];
}

/** The characters alone, as a screen reader gets them. */
export function spell(label: RichText): string {
  return label.map(({ text }) => text).join('');
}

export function widthOf(label: RichText, measure: MeasureText): number {
  let width = 0;
  for (const run of label) width += (run.dx ?? 0) + measure(run.text, run) * (run.size ?? 1);
  return width;
}

function firstCharacters(label: RichText, count: number): Run[] {
  const runs: Run[] = [];
  let left = count;
  for (const run of label) {
    const characters = Array.from(run.text).slice(0, left);
    if (characters.length > 0) runs.push({ ...run, text: characters.join('') });
    left -= characters.length;
  }
  return runs;
}

/** The label, cut with an ellipsis if it is wider than `width`. */
export function ellipsize(label: RichText, width: number, measure: MeasureText): RichText {
  const whole = widthOf(label, measure);
  if (whole <= width || label.length === 0) return label;
  let count = Math.max(0, Math.floor((spell(label).length * width) / whole));
  const cut = (): RichText => [...firstCharacters(label, count), { text: '…' }];
  while (count > 0 && widthOf(cut(), measure) > width) count--;
  return cut();
}
