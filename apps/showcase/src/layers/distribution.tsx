import { Boxplot, Density, Rug, Violin } from '@graticule/components';
import type { Column } from '@graticule/core';
import { columnInput, drawnParts, type LayerKind } from './layer-kind';
import { choice, COMMON, flag, number, ORIENTATION, type Section, STROKE } from './settings';

const SMOOTHING = [
  choice(
    'kernel',
    'Kernel',
    'gaussian cauchy picard uniform triangle epanechnikov quartic triweight tricube cosine',
  ),
  number('bandwidth', 'Bandwidth'),
];

const PARTS: Section[] = [
  {
    key: 'box',
    title: 'Box plot',
    settings: [
      choice('whiskers', 'Whiskers', 'tukey range'),
      ORIENTATION,
      flag('mean', 'Mean'),
      flag('notch', 'Notch'),
    ],
  },
  {
    key: 'violin',
    title: 'Violin',
    settings: [...SMOOTHING, choice('variant', 'Drawn as', 'smooth steps'), ORIENTATION],
  },
  {
    key: 'density',
    title: 'Density',
    settings: [...SMOOTHING, ...STROKE, flag('filled', 'Filled'), flag('cumulative', 'Cumulative')],
  },
  { key: 'rug', title: 'Rug', settings: [flag('jitter', 'Scattered dots')] },
];

export const distribution: LayerKind = {
  noun: 'distribution',
  subject: 'values',
  inputs: [columnInput('values', 'Values'), columnInput('by', 'Group the boxes by', true)],
  sections: [COMMON, ...PARTS.map((part) => ({ ...part, isOptional: true }))],
  firstStyle: { box: {} },
  draw({ data, style }, label) {
    const { values, by } = data as Partial<Record<string, Column>>;
    const shared = { data: values, label, ...style.common };
    return drawnParts(style, {
      violin: <Violin {...shared} groupBy={by} {...style.violin} />,
      box: <Boxplot {...shared} groupBy={by} {...style.box} />,
      density: <Density {...shared} {...style.density} />,
      rug: <Rug {...shared} {...style.rug} />,
    });
  },
};
