import { Band, Bars, ErrorBars, Impulses, Line, PointLabels, Points } from '@graticule/components';
import type { Column } from '@graticule/core';
import { columnInput, drawnParts, type LayerKind } from './layer-kind';
import {
  choice,
  colorPropsOf,
  COLORS,
  COMMON,
  FILL,
  LINE,
  number,
  ORIENTATION,
  type Section,
  STROKE,
  text,
} from './settings';

const SHAPES = 'circle triangle square diamond pentagon hexagon star plus cross asterisk letter';
const BASELINE = number('baseline', 'Baseline');

const PARTS: Section[] = [
  LINE,
  {
    key: 'points',
    title: 'Points',
    settings: [
      choice('shape', 'Shape', SHAPES),
      number('size', 'Size'),
      choice('density', 'Thinned to', 'high medium low'),
      ...FILL.filter(({ key }) => key !== 'hatch'),
    ],
  },
  {
    key: 'bars',
    title: 'Bars',
    settings: [
      number('barWidth', 'Bar width'),
      BASELINE,
      ORIENTATION,
      text('stack', 'Stack'),
      ...FILL,
    ],
  },
  { key: 'impulses', title: 'Impulses', settings: [...STROKE, BASELINE] },
  { key: 'area', title: 'Filled area', settings: [BASELINE, ...FILL] },
  { key: 'errorBars', title: 'Error bars', settings: [...STROKE, number('capWidth', 'Cap width')] },
  { key: 'errorBand', title: 'Error band', settings: FILL },
  { key: 'labels', title: 'Values as text', settings: [] },
];

export const curve: LayerKind = {
  noun: 'curve',
  subject: 'y',
  inputs: [
    columnInput('x', 'x', true),
    columnInput('y', 'y'),
    columnInput('xError', 'Error of x', true),
    columnInput('yError', 'Error of y', true),
    columnInput('yErrorBelow', 'Error of y below, if other', true),
    columnInput('colorBy', 'Colour the points by', true),
    columnInput('sizeBy', 'Size the points by', true),
    columnInput('shapeBy', 'Shape the points by', true),
  ],
  sections: [
    { ...COMMON, settings: [number('subtract', 'Subtract from y'), ...COMMON.settings] },
    ...PARTS.map((part) => ({ ...part, isOptional: true })),
    { ...COLORS, isOptional: true },
  ],
  firstStyle: { line: {}, errorBars: {} },
  draw({ data, style }, label) {
    const { x, y, xError, yErrorBelow, ...others } = data as Partial<Record<string, Column>>;
    const { yError: above, ...by } = others;
    const yError = above && yErrorBelow ? { minus: yErrorBelow, plus: above } : above;
    const shared = { x, y, label, ...style.common };
    return drawnParts(style, {
      area: <Band {...shared} {...style.area} />,
      ...(yError && { errorBand: <Band {...shared} yError={yError} {...style.errorBand} /> }),
      bars: <Bars {...shared} {...style.bars} />,
      impulses: <Impulses {...shared} {...style.impulses} />,
      ...((xError ?? yError) && {
        errorBars: <ErrorBars {...shared} xError={xError} yError={yError} {...style.errorBars} />,
      }),
      line: <Line {...shared} strokeWidth={1.25} {...style.line} />,
      points: <Points {...shared} {...by} {...colorPropsOf(style.colors)} {...style.points} />,
      labels: <PointLabels {...shared} />,
    });
  },
};
