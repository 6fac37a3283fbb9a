import { GraticuleError } from '@graticule/core';
import { element, escapeXml } from '../paint/svg-markup';
import { SvgPainter } from '../paint/svg-painter';
import type { PlotController } from '../plot/controller';
import type { Composition } from '../plot/layout/composition';
import { paintLayers } from '../plot/paint-layers';
import type { Surface } from '../plot/surface';
import { portableColor } from './colors';

/** Lines are reduced to this many columns a CSS pixel, which stays sharp in print. */
const PIXEL_RATIO = 2;

/** A node of the screen's SVG as markup that needs no stylesheet. */
function serialize(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE)
    return node.nodeType === Node.TEXT_NODE ? escapeXml(node.textContent ?? '') : '';
  const source = node as Element;
  const attributes: Record<string, string> = {};
  for (const { name, value } of Array.from(source.attributes)) {
    if (name === 'class') continue;
    attributes[name] =
      value === 'currentColor' ? portableColor(getComputedStyle(source).color) : value;
  }
  return element(source.tagName, attributes, Array.from(source.childNodes, serialize).join(''));
}

/** What the plot says of values that it leaves out belongs to the figure. */
function paintNotes(painter: SvgPainter, { notes, frame }: Composition, fontSize: number): void {
  const inset = 15;
  for (const [index, note] of [...notes].reverse().entries()) {
    const y = frame.top + frame.height - inset - index * 1.5 * fontSize;
    painter.text(note, frame.left + inset, y, { color: 'currentColor', size: 0.85, halo: true });
  }
}

/** Waits for what has changed to be painted. Throws if the plot is gone. */
export async function settle(plot: PlotController): Promise<Surface> {
  // The caller may be an effect, within which React cannot render the axes.
  await Promise.resolve();
  plot.group.flush();
  if (plot.surface) return plot.surface;
  throw new GraticuleError(
    'export-failed',
    'The plot is no longer mounted, so cannot be exported.',
  );
}

export async function exportSvg(plot: PlotController, pixelRatio = PIXEL_RATIO): Promise<string> {
  const { root, appearance: onScreen } = await settle(plot);
  const { composition } = plot;
  const { width, height } = composition.draft.sheet;
  const resolveColor = (color: string): string => portableColor(onScreen.resolveColor(color));
  const appearance = { ...onScreen, resolveColor };
  const painter = new SvgPainter(appearance, { left: 0, top: 0, width, height });
  paintLayers(painter, { composition, appearance }, pixelRatio);
  paintNotes(painter, composition, appearance.fontSize);

  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': root.getAttribute('aria-label') ?? undefined,
    'font-family': appearance.fontFamily,
    'font-size': appearance.fontSize,
    fill: portableColor(getComputedStyle(root).color),
  };
  const background = element('rect', { width, height, fill: resolveColor('background') });
  // In the screen's order: the grid, the data in place of the canvas, and the axes.
  const parts = Array.from(root.querySelectorAll(':scope > svg, :scope > canvas'), (part) =>
    part.localName === 'canvas' ? painter.markup : Array.from(part.childNodes, serialize).join(''),
  );
  return element('svg', attributes, background + parts.join(''));
}
