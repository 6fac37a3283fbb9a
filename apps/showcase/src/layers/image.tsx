import { ContourImage } from '@graticule/components';
import type { Matrix } from '@graticule/core';
import type { Settings } from '../workspace/layout';
import type { LayerKind } from './layer-kind';
import { choice, colorPropsOf, COLORS, COMMON, flag, OPACITY, STROKE, text } from './settings';

const USUAL_LEVELS = 8;

/** One whole number is a count, and anything else a list. */
function levelsOf({ levels = USUAL_LEVELS }: Partial<Settings>): number | number[] {
  const typed = String(levels).trim();
  if (/^\d+$/.test(typed)) return Number(typed);
  return typed
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
}

export const image: LayerKind = {
  noun: 'image',
  subject: 'matrix',
  inputs: [{ key: 'matrix', label: 'Matrix', kind: 'matrix' }],
  sections: [
    {
      key: 'image',
      title: 'Colour map',
      isOptional: true,
      settings: [
        choice('reduce', 'A shared pixel shows', 'max min'),
        OPACITY,
        flag('hasBands', 'In bands between the contours'),
      ],
    },
    COLORS,
    {
      key: 'contours',
      title: 'Contours',
      isOptional: true,
      settings: [
        text('levels', 'How many, or a list'),
        ...STROKE,
        choice('levelColorBy', 'Coloured by', 'index value'),
        flag('levelLabels', 'Labelled'),
      ],
    },
    COMMON,
  ],
  firstStyle: { image: {} },
  draw({ data, style }) {
    const { hasBands, ...map } = style.image ?? {};
    const hasLevels = style.contours !== undefined || Boolean(hasBands);
    return [
      <ContourImage
        data={data.matrix as Matrix}
        {...style.common}
        {...map}
        {...style.contours}
        {...colorPropsOf(style.colors)}
        image={hasBands ? 'bands' : style.image !== undefined}
        lines={style.contours !== undefined}
        levels={hasLevels ? levelsOf(style.contours ?? {}) : undefined}
      />,
    ];
  },
};
