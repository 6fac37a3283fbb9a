const SRGB = /^color\(srgb ([\d.e-]+) ([\d.e-]+) ([\d.e-]+)(?: \/ ([\d.e-]+))?\)$/;

/** Browsers give a mixed colour as `color(srgb …)`, which drawing programs do not read. */
export function portableColor(color: string): string {
  const match = SRGB.exec(color);
  if (!match) return color;
  const channels = match.slice(1, 4).map((channel) => Math.round(255 * Number(channel)));
  return `rgba(${channels.join(', ')}, ${match.at(4) ?? 1})`;
}
