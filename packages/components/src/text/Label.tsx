'use client';

import type { ReactElement, SVGProps } from 'react';
import { type RichText, spell } from './rich-text';
import { isPlain, spansOf } from './spans';

interface LabelProps extends SVGProps<SVGTextElement> {
  text: RichText;
  /** The plot's font size. */
  baseSize: number;
  /** The label's size, in font sizes. */
  size?: number;
}

export function Label({ text, baseSize, size, ...attributes }: LabelProps): ReactElement {
  return (
    <text fontSize={size && size * baseSize} {...attributes}>
      {isPlain(text)
        ? spell(text)
        : spansOf(text, baseSize, size).map(({ text: content, ...span }, index) => (
            <tspan key={index} {...span}>
              {content}
            </tspan>
          ))}
    </text>
  );
}
