import { BOLD_WEIGHT } from './measure';
import type { RichText } from './rich-text';

export interface Span {
  text: string;
  dx: number | undefined;
  dy: number | undefined;
  fontSize: number | undefined;
  fontStyle: string | undefined;
  fontWeight: number | undefined;
  textDecoration: string | undefined;
  fill: string | undefined;
}

/** Whether a label needs no `tspan`. */
export function isPlain(label: RichText): boolean {
  return label.every((run) => !(run.size ?? run.rule ?? run.color) && !run.isBold && !run.isItalic);
}

/** The attributes of a `tspan` for each run. The text is `scale` times the plot's `fontSize`. */
export function spansOf(label: RichText, fontSize: number, scale = 1): Span[] {
  const riseAt = (index: number): number => (index < 0 ? 0 : (label[index].rise ?? 0));
  const toPixels = (length: number): number | undefined =>
    Math.round(100 * length * scale) / 100 || undefined;
  return label.map((run, index) => ({
    text: run.text,
    dx: toPixels(run.dx ?? 0),
    dy: toPixels((riseAt(index - 1) - riseAt(index)) * fontSize),
    fontSize: run.size && toPixels(run.size * fontSize),
    fontStyle: run.isItalic ? 'italic' : undefined,
    fontWeight: run.isBold ? BOLD_WEIGHT : undefined,
    textDecoration: run.rule,
    fill: run.color,
  }));
}
