import { MIDDLE_TO_BASELINE, spell } from '../text/rich-text';
import { isPlain, spansOf } from '../text/spans';
import { typeset } from '../text/tex';
import { LETTER_SIZE, type Marker, markerAt, traceFigure } from './marker-shapes';
import { type Appearance, HALO_WIDTH, type MarkerStyle, type TextStyle } from './painter';
import { element, escapeXml, roundPixel } from './svg-markup';

function markerElement(marker: Marker, x: number, y: number): string {
  const { shape, size } = marker;
  if (shape === 'circle') return element('circle', { cx: x, cy: y, r: size / 2 });
  if (shape === 'letter') {
    const fontSize = LETTER_SIZE * size;
    const place = { x, y: y + MIDDLE_TO_BASELINE * fontSize, 'text-anchor': 'middle' };
    return element('text', { ...place, 'font-size': fontSize }, escapeXml(marker.letter));
  }
  let d = '';
  const step = (command: string) => (toX: number, toY: number) => {
    d += `${command}${roundPixel(toX)} ${roundPixel(toY)}`;
  };
  traceFigure({ moveTo: step('M'), lineTo: step('L'), closePath: () => (d += 'Z') }, marker, x, y);
  return element('path', { d });
}

/** Neighbours that are painted alike share a group. */
export function markerElements(
  points: ArrayLike<number>,
  style: MarkerStyle,
  { resolveColor }: Appearance,
): string {
  const groups: { marker: Marker; content: string }[] = [];
  for (let i = 0; 2 * i < points.length; i++) {
    const [x, y] = [points[2 * i], points[2 * i + 1]];
    if (!Number.isFinite(x + y)) continue;
    const marker = markerAt(style, i);
    const last = groups.at(-1);
    const isAlike = (key: keyof Marker): boolean => last?.marker[key] === marker[key];
    const content = markerElement(marker, x, y);
    if (last && isAlike('fill') && isAlike('stroke') && isAlike('opacity')) last.content += content;
    else groups.push({ marker, content });
  }

  const markup = groups.map(({ marker: { fill, stroke, strokeWidth, opacity }, content }) => {
    const faintness = opacity < 1 ? opacity.toPrecision(3) : undefined;
    const inside = { fill: fill ? resolveColor(fill) : 'none', 'fill-opacity': faintness };
    if (stroke === undefined) return element('g', inside, content);
    const outline = {
      stroke: resolveColor(stroke),
      'stroke-width': strokeWidth,
      'stroke-linejoin': 'round',
      'stroke-opacity': faintness,
    };
    return element('g', { ...inside, ...outline }, content);
  });
  return markup.join('');
}

export function textElement(
  text: string,
  x: number,
  y: number,
  style: TextStyle,
  { fontSize, measure, resolveColor }: Appearance,
): string {
  const { size = 1, angle = 0 } = style;
  const label = typeset(text, measure);
  const spans = spansOf(label, fontSize, size).map((span) => {
    const attributes = {
      dx: span.dx,
      dy: span.dy,
      fill: span.fill,
      'font-size': span.fontSize,
      'font-style': span.fontStyle,
      'font-weight': span.fontWeight,
      'text-decoration': span.textDecoration,
    };
    return element('tspan', attributes, escapeXml(span.text));
  });
  const halo = style.halo && {
    stroke: resolveColor('background'),
    'stroke-width': HALO_WIDTH,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  };
  const attributes = {
    x,
    y: y + (style.align === 'middle' ? MIDDLE_TO_BASELINE * fontSize * size : 0),
    transform: angle === 0 ? undefined : `rotate(${[-angle, x, y].map(roundPixel).join(' ')})`,
    'text-anchor': style.anchor,
    'font-size': size === 1 ? undefined : size * fontSize,
    fill: resolveColor(style.color),
    opacity: style.opacity,
    ...halo,
  };
  return element('text', attributes, isPlain(label) ? escapeXml(spell(label)) : spans.join(''));
}
