'use client';

import { checkChoice, checkPositive } from '@graticule/core/internal';
import { demand } from '../../axes/axis-options';
import type { TextStyle } from '../../paint/painter';
import type { LayerProps, PaintContext } from '../../plot/layer';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { checkPlace, extentsAt, inText } from './marks';

/** The props of `Annotation`. */
export interface AnnotationProps extends LayerProps, Pick<TextStyle, 'angle' | 'size'> {
  /** In data. */
  x: number;
  /** With `x`, where the text stands, in the data's units. */
  y: number;
  /** It may have several lines, and TeX between `$` signs. */
  text: string;
  /** Which part of the text is at x. Default `middle`. */
  anchor?: TextStyle['anchor'];
  /** Moves the text right by so many pixels. */
  dx?: number;
  /** Moves it down by so many. */
  dy?: number;
}

const LINE_SPACING = 1.25;

/** Lines of text, centred on y. */
export function paintLines(
  text: string,
  x: number,
  y: number,
  style: Omit<TextStyle, 'color'>,
  context: PaintContext,
): void {
  const { size = 1, angle = 0 } = style;
  const lines = text.split('\n');
  const turn = (angle * Math.PI) / 180;
  for (const [index, line] of lines.entries()) {
    const down = (index - (lines.length - 1) / 2) * LINE_SPACING * size * context.fontSize;
    const ink = { ...style, color: context.color, align: 'middle', halo: true } as const;
    context.painter.text(line, x + down * Math.sin(turn), y + down * Math.cos(turn), ink);
  }
}

function drawAnnotation({
  x,
  y,
  text,
  anchor = 'middle',
  dx = 0,
  dy = 0,
  angle,
  size,
}: AnnotationProps): Drawing {
  checkPlace('Annotation: its place', { x, y });
  demand(typeof text === 'string', 'Annotation: text', text, 'a string');
  checkChoice('Annotation', 'anchor', anchor, ['start', 'middle', 'end']);
  checkPositive('Annotation', 'size', size ?? 1);
  return {
    ...extentsAt([x], [y]),
    paint: (context) =>
      paintLines(
        text,
        context.x.toPixel(x) + dx,
        context.y.toPixel(y) + dy,
        { anchor, angle, size },
        context,
      ),
    paintSwatch: () => undefined,
    summary: () => `the note "${text}"`,
  };
}

/** Text at a place in the data. */
export function Annotation(props: AnnotationProps): null {
  useBuiltLayer(drawAnnotation, inText(props));
  return null;
}
