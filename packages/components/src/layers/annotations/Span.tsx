'use client';

import { demand } from '../../axes/axis-options';
import { clampedPixel, type Range, type Scale } from '../../axes/scale';
import type { LayerProps } from '../../plot/layer';
import { OVERSHOOT } from '../series/envelope';
import { checkStyle, fillingOf, type FillProps, paintBoxes, paintFillSwatch } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { extentsAt, inText } from './marks';

/** The props of `Span`. */
export interface SpanProps extends LayerProps, FillProps {
  /** Either end may be infinite. Default: across the frame. */
  x?: Range;
  /** The y to shade. Default: all. */
  y?: Range;
  /** Written in its top left corner. */
  text?: string;
}

const ALL: Range = [-Infinity, Infinity];
const OPACITY = 0.12;
const TEXT_INSET = 8;

function pixelsOf(range: Range, scale: Scale): number[] {
  return range.map((end) => clampedPixel(scale, end, OVERSHOOT)).sort((a, b) => a - b);
}

function drawSpan({ x = ALL, y = ALL, text, ...style }: SpanProps): Drawing {
  checkStyle('Span', style);
  for (const [name, range] of Object.entries<unknown>({ x, y })) {
    demand(
      Array.isArray(range) && range.length === 2,
      `Span: ${name}`,
      range,
      'two numbers, such as [0, 10]',
    );
  }
  return {
    ...extentsAt(x === ALL ? [] : x, y),
    paint(context) {
      const { painter, frame, color, fontSize } = context;
      const [left, right] = pixelsOf(x, context.x);
      const [top, bottom] = pixelsOf(y, context.y);
      if (!(left < right && top < bottom)) return;
      paintBoxes(
        painter,
        [left, top, right - left, bottom - top],
        fillingOf(style, color, OPACITY),
      );
      const corner = {
        x: Math.max(left, frame.left) + TEXT_INSET,
        y: Math.max(top, frame.top) + fontSize,
      };
      if (text && corner.x < right && corner.y - fontSize < bottom)
        painter.text(text, corner.x, corner.y + 2, { color, size: 0.92, align: 'middle' });
    },
    paintSwatch: (painter, box, color) =>
      paintFillSwatch(painter, box, fillingOf(style, color, OPACITY)),
    summary: () => `a shaded span${text ? `, ${text}` : ''}`,
  };
}

/** Shades a range of x, of y, or the box that has both. */
export function Span(props: SpanProps): null {
  useBuiltLayer(drawSpan, inText(props));
  return null;
}
