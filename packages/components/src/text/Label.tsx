'use client';

import type { ReactElement, SVGProps } from 'react';
import { RAISED_SIZE, type RichText } from './rich-text';

interface LabelProps extends SVGProps<SVGTextElement> {
  text: RichText;
  /** The plot's font size, from which an exponent's size and height follow. */
  baseSize: number;
}

const RISE = 0.4;

export function Label({ text, baseSize, ...attributes }: LabelProps): ReactElement {
  if (text.length === 1) return <text {...attributes}>{text[0].text}</text>;
  const heightOf = (index: number): number => (text[index]?.isRaised ? -RISE * baseSize : 0);
  return (
    <text {...attributes}>
      {text.map((run, index) => (
        <tspan
          key={index}
          dy={heightOf(index) - heightOf(index - 1)}
          fontSize={run.isRaised ? RAISED_SIZE * baseSize : undefined}
        >
          {run.text}
        </tspan>
      ))}
    </text>
  );
}
