import { Density2D, GroupMeans, Histogram2D } from '@graticule/components';
import type { Column } from '@graticule/core';
import { columnInput, drawnParts, type LayerKind } from './layer-kind';
import { choice, colorPropsOf, COLORS, COMMON, flag, number, type Section } from './settings';

const PARTS: Section[] = [
  {
    key: 'counts',
    title: 'Histogram',
    settings: [number('bins', 'Bins on a side'), flag('emptyBins', 'Colour the empty bins')],
  },
  {
    key: 'density',
    title: 'Smooth density',
    settings: [number('levels', 'Contours'), flag('image', 'Colour map', true)],
  },
  {
    key: 'means',
    title: 'Means of y for each x',
    settings: [choice('errors', 'Errors', 'deviation standard-error'), flag('line', 'Joined')],
  },
];

export const cloud: LayerKind = {
  noun: 'joint distribution',
  subject: 'y',
  inputs: [columnInput('x', 'x'), columnInput('y', 'y')],
  sections: [COMMON, ...PARTS.map((part) => ({ ...part, isOptional: true })), COLORS],
  firstStyle: { counts: {} },
  draw({ data, style }) {
    const { x, y } = data as Partial<Record<string, Column>>;
    const shared = { x, y, ...style.common };
    const colors = colorPropsOf(style.colors);
    return drawnParts(style, {
      counts: <Histogram2D {...shared} {...colors} {...style.counts} />,
      density: <Density2D {...shared} {...colors} {...style.density} />,
      means: <GroupMeans {...shared} {...style.means} />,
    });
  },
};
