/** A label as runs of text, some of them raised as an exponent is. */
export type RichText = readonly { text: string; isRaised?: boolean }[];

/** The width of a text in the plot's font, in CSS pixels. */
export type MeasureText = (text: string) => number;

export const RAISED_SIZE = 0.75;

export function plain(text: string): RichText {
  return [{ text }];
}

export function widthOf(label: RichText, measure: MeasureText): number {
  return label.reduce(
    (width, { text, isRaised }) => width + measure(text) * (isRaised ? RAISED_SIZE : 1),
    0,
  );
}

/** The text, cut with an ellipsis if it is wider than `width`. */
export function ellipsize(text: string, width: number, measure: MeasureText): string {
  if (measure(text) <= width) return text;
  const characters = Array.from(text);
  let length = Math.floor((characters.length * width) / measure(text));
  const cut = (): string => `${characters.slice(0, Math.max(0, length)).join('')}…`;
  while (length > 0 && measure(cut()) > width) length--;
  return cut();
}
