import { GraticuleError } from '@graticule/core';
import { element, escapeXml } from '../paint/svg-markup';
import { SvgPainter } from '../paint/svg-painter';
import type { PlotController } from '../plot/controller';
import { paintLayers } from '../plot/paint-layers';
import { backgroundBehind, portableColor } from './colors';

/** Lines are reduced to this many columns a CSS pixel, which stays sharp in print. */
const PIXEL_RATIO = 2;

/** A node of the screen's SVG as markup that needs no stylesheet. */
function serialize(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE)
    return node.nodeType === Node.TEXT_NODE ? escapeXml(node.textContent ?? '') : '';
  const source = node as Element;
  const attributes: Record<string, string> = {};
  for (const { name, value } of Array.from(source.attributes)) {
    attributes[name] =
      value === 'currentColor' ? portableColor(getComputedStyle(source).color) : value;
  }
  return element(source.tagName, attributes, Array.from(source.childNodes, serialize).join(''));
}

export async function exportSvg(plot: PlotController): Promise<string> {
  // The caller may be an effect, within which React cannot render the axes.
  await Promise.resolve();
  plot.flush();
  const screen = plot.surface?.root.querySelector('svg');
  if (!plot.surface || !screen) {
    throw new GraticuleError(
      'export-failed',
      'The plot is no longer mounted, so cannot be exported.',
    );
  }

  const { root, appearance } = plot.surface;
  const { composition } = plot.getSnapshot();
  const { width, height } = composition;
  const resolveColor = (color: string): string => portableColor(appearance.resolveColor(color));
  const painter = new SvgPainter({ ...appearance, resolveColor });
  paintLayers(painter, composition, PIXEL_RATIO);

  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': appearance.fontFamily,
    'font-size': appearance.fontSize,
    fill: portableColor(getComputedStyle(root).color),
  };
  const background = element('rect', { width, height, fill: backgroundBehind(root, resolveColor) });
  const decorations = Array.from(screen.childNodes, serialize).join('');
  return element('svg', attributes, background + decorations + painter.markup);
}
