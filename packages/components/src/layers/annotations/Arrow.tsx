'use client';

import { checkChoice } from '@graticule/core/internal';
import type { Painter, Point, StrokeStyle } from '../../paint/painter';
import { Pen } from '../../paint/pen';
import { isInside } from '../../plot/cursor/find';
import type { LayerProps, PaintContext } from '../../plot/layer';
import { checkStyle, paintLineSwatch, strokeOf, type StrokeProps } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { paintLines } from './Annotation';
import { checkPlace, extentsAt, inText } from './marks';

/** The props of `Arrow`. */
export interface ArrowProps extends LayerProps, StrokeProps {
  /** In data. */
  from: Point;
  /** Where it points, in the data's units. */
  to: Point;
  /** Which ends have a head. Default `end`. */
  head?: 'end' | 'both' | 'none';
  /** Written at its tail, or beside its middle if it has no tail. */
  text?: string;
}

const WIDTH = 1.25;
const TEXT_GAP = 4;

/** Paints a head whose tip is at `tip`, and returns where the shaft ends. `way` has length 1. */
function paintHead(
  painter: Painter,
  tip: Point,
  way: Point,
  { color, opacity, width }: StrokeStyle,
): Point {
  const length = 6 + 2.5 * width;
  const base = { x: tip.x - length * way.x, y: tip.y - length * way.y };
  const side = { x: 0.36 * length * way.y, y: -0.36 * length * way.x };
  painter.polygon(
    [tip.x, tip.y, base.x + side.x, base.y + side.y, base.x - side.x, base.y - side.y],
    { color, opacity },
  );
  return base;
}

/** On the side of `at` to which `away` points. */
function paintCaption(text: string, at: Point, away: Point, context: PaintContext): void {
  const isBeside = Math.abs(away.x) > 0.5;
  const sideways = away.x > 0 ? 'start' : 'end';
  const rise = isBeside ? 0 : Math.sign(away.y) * 0.62 * context.fontSize * text.split('\n').length;
  const style = { anchor: isBeside ? sideways : 'middle' } as const;
  paintLines(text, at.x + TEXT_GAP * away.x, at.y + TEXT_GAP * away.y + rise, style, context);
}

function drawArrow({ from, to, head = 'end', text, ...style }: ArrowProps): Drawing {
  checkPlace('Arrow: from', from);
  checkPlace('Arrow: to', to);
  checkStyle('Arrow', style);
  checkChoice('Arrow', 'head', head, ['end', 'both', 'none']);
  return {
    ...extentsAt([from.x, to.x], [from.y, to.y]),
    paint(context) {
      const { painter, frame, color, x, y } = context;
      const stroke = strokeOf(style, color, WIDTH);
      const [tail, tip] = [from, to].map((end) => ({ x: x.toPixel(end.x), y: y.toPixel(end.y) }));
      const length = Math.hypot(tip.x - tail.x, tip.y - tail.y);
      if (!(length > 0)) return;
      const way = { x: (tip.x - tail.x) / length, y: (tip.y - tail.y) / length };
      const back = { x: -way.x, y: -way.y };
      const start =
        head === 'both' && isInside(frame, tail) ? paintHead(painter, tail, back, stroke) : tail;
      const end =
        head !== 'none' && isInside(frame, tip) ? paintHead(painter, tip, way, stroke) : tip;
      const pen = new Pen(frame);
      pen.moveTo(start.x, start.y);
      pen.lineTo(end.x, end.y);
      painter.polyline(pen.points, stroke);

      const middle = { x: (tail.x + tip.x) / 2, y: (tail.y + tip.y) / 2 };
      const above = way.x >= 0 ? { x: way.y, y: -way.x } : { x: -way.y, y: way.x };
      if (text)
        paintCaption(text, head === 'end' ? tail : middle, head === 'end' ? back : above, context);
    },
    paintSwatch: (painter, box, color) =>
      paintLineSwatch(painter, box, strokeOf(style, color, WIDTH)),
    summary: () => `an arrow${text ? `, ${text}` : ''}`,
  };
}

/** An arrow between two places in the data. */
export function Arrow(props: ArrowProps): null {
  useBuiltLayer(drawArrow, inText(props));
  return null;
}
