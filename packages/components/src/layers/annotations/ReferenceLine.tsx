'use client';

import type { Scalar } from '@graticule/core';
import { useScalar } from '@graticule/hooks';
import { isInside } from '../../plot/cursor/find';
import type { LayerProps, PaintContext } from '../../plot/layer';
import { checkStyle, paintLineSwatch, strokeOf, type StrokeProps } from '../styles';
import { type BuildInputs, type Drawing, useBuiltLayer } from '../use-built-layer';
import { extentsAt, inText } from './marks';

/** The props of `ReferenceLine`. */
export interface ReferenceLineProps extends LayerProps, StrokeProps {
  /** For an upright line: a number, a `Scalar`, or a name such as `time.max`. */
  x?: number | Scalar | string;
  /** Likewise, for a level one. */
  y?: number | Scalar | string;
  /** Written along the line. */
  text?: string;
}

type Inputs = Omit<ReferenceLineProps, 'x' | 'y'> & BuildInputs & { x: number; y: number };

const WIDTH = 1;
const TEXT = { inset: 10, lift: 5, size: 0.92 };

/** Above a level line and left of an upright one, unless the frame is too near. */
function paintCaption(
  text: string,
  at: number,
  isUpright: boolean,
  { painter, frame, color, fontSize }: PaintContext,
): void {
  const isCramped = at - (isUpright ? frame.left : frame.top) < 1.5 * fontSize;
  const baseline = isCramped ? at + fontSize + 1 : at - TEXT.lift;
  const style = { color, size: TEXT.size, anchor: 'end', halo: true } as const;
  if (isUpright) painter.text(text, baseline, frame.top + TEXT.inset, { ...style, angle: 90 });
  else painter.text(text, frame.left + frame.width - TEXT.inset, baseline, style);
}

function drawReference({ x, y, text, dash = 'dashed', ...rest }: Inputs): Drawing {
  const style = { ...rest, dash };
  checkStyle('ReferenceLine', style);
  return {
    ...extentsAt([x].filter(Number.isFinite), [y]),
    paint(context) {
      const { painter, frame, color } = context;
      const { left, top, width, height } = frame;
      const [column, row] = [context.x.toPixel(x), context.y.toPixel(y)].map(
        (pixel) => Math.floor(pixel) + 0.5,
      );
      if (isInside(frame, { x: column })) {
        painter.polyline([column, top + height, column, top], strokeOf(style, color, WIDTH));
        if (text) paintCaption(text, column, true, context);
      }
      if (isInside(frame, { y: row })) {
        painter.polyline([left, row, left + width, row], strokeOf(style, color, WIDTH));
        if (text) paintCaption(text, row, false, context);
      }
    },
    paintSwatch: (painter, box, color) =>
      paintLineSwatch(painter, box, strokeOf(style, color, WIDTH)),
    summary: () =>
      `a line at ${Number.isNaN(x) ? `y = ${y}` : `x = ${x}`}${text ? `, ${text}` : ''}`,
  };
}

/** A dashed line across the frame, at one x or one y. */
export function ReferenceLine(props: ReferenceLineProps): null {
  const [x, y] = [useScalar(props.x), useScalar(props.y)];
  useBuiltLayer(drawReference, {
    ...inText(props),
    x: x.value,
    y: y.value,
    error: x.error ?? y.error,
  });
  return null;
}
