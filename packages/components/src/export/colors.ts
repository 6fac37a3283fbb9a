const SRGB = /^color\(srgb ([\d.e-]+) ([\d.e-]+) ([\d.e-]+)(?: \/ ([\d.e-]+))?\)$/;
const TRANSPARENT = /^$|^transparent$|^rgba\(.*, 0\)$/;

/** Browsers give a mixed colour as `color(srgb …)`, which drawing programs do not read. */
export function portableColor(color: string): string {
  const match = SRGB.exec(color);
  if (!match) return color;
  const channels = match.slice(1, 4).map((channel) => Math.round(255 * Number(channel)));
  return `rgba(${channels.join(', ')}, ${match.at(4) ?? 1})`;
}

/** The colour that shows through an element, so that light text is not exported onto white. */
export function backgroundBehind(start: Element, resolveColor: (color: string) => string): string {
  for (let element: Element | null = start; element; element = element.parentElement) {
    const { backgroundColor } = getComputedStyle(element);
    if (!TRANSPARENT.test(backgroundColor)) return portableColor(backgroundColor);
  }
  return resolveColor('Canvas');
}
