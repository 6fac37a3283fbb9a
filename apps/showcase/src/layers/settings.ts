import type { ColorAxisOptions } from '@graticule/components';
import type { Settings } from '../workspace/layout';

/** One control of an editor. Left empty, it leaves the prop to its default. */
export type Setting = { key: string; label: string } & (
  | { type: 'text' | 'number' | 'color' }
  | { type: 'flag'; usual: boolean }
  | { type: 'choice'; choices: readonly string[] }
);

export interface Section {
  key: string;
  title: string;
  /** Whether it is a part that can be left undrawn. */
  isOptional?: boolean;
  settings: readonly Setting[];
}

export const text = (key: string, label: string): Setting => ({ key, label, type: 'text' });
export const number = (key: string, label: string): Setting => ({ key, label, type: 'number' });
export const color = (key: string, label: string): Setting => ({ key, label, type: 'color' });

export function flag(key: string, label: string, usual = false): Setting {
  return { key, label, type: 'flag', usual };
}

/** `choices` are separated by spaces. */
export function choice(key: string, label: string, choices: string): Setting {
  return { key, label, type: 'choice', choices: choices.split(' ') };
}

export const OPACITY = number('opacity', 'Opacity, 0 to 1');
export const ORIENTATION = choice('orientation', 'Direction', 'vertical horizontal');

export const STROKE = [
  number('strokeWidth', 'Width'),
  choice('dash', 'Dashes', 'solid dashed dotted dash-dot dash-dot-dot'),
];

export const LINE: Section = {
  key: 'line',
  title: 'Line',
  settings: [...STROKE, choice('step', 'Steps', 'before middle after'), OPACITY],
};

export const FILL = [
  color('fill', 'Fill'),
  choice('hatch', 'Hatching', 'diagonal antidiagonal cross horizontal vertical grid'),
  color('stroke', 'Outline'),
  number('strokeWidth', 'Outline width'),
  OPACITY,
];

export const COMMON: Section = {
  key: 'common',
  title: 'Appearance',
  settings: [
    text('label', 'Label'),
    color('color', 'Colour'),
    choice('axis', 'y axis', 'y y2'),
    flag('hidden', 'Hidden'),
    flag('autoRange', 'Sets the ranges', true),
  ],
};

export const COLORS: Section = {
  key: 'colors',
  title: 'Colours from values',
  settings: [
    choice(
      'palette',
      'Palette',
      'viridis magma inferno plasma cividis turbo gray blue-red purple-orange cyclic hue blue-green-red matlab hot',
    ),
    choice('scale', 'Scale', 'linear log symlog'),
    number('steps', 'Steps'),
    number('min', 'From'),
    number('max', 'To'),
    number('percentile', 'Or clip, % at each end'),
    color('under', 'Below the range'),
    color('over', 'Above the range'),
    color('missing', 'Missing'),
    text('label', 'Label of the bar'),
    choice('colorBar', 'Colour bar', 'right top none'),
    flag('reversed', 'Reversed'),
  ],
};

type Limits = readonly [number | null, number | null];

export function limitsOf({ min, max }: Partial<Settings>): Limits | undefined {
  return min === undefined && max === undefined
    ? undefined
    : ([min ?? null, max ?? null] as Limits);
}

/** The colour props of a layer, from its `COLORS` section. */
export function colorPropsOf(settings: Partial<Settings> = {}): { colorAxis: ColorAxisOptions } {
  const { palette, colorBar, percentile, min, max, ...axis } = settings;
  const clipped = percentile === undefined ? undefined : { percentile: Number(percentile) };
  const props = {
    palette,
    colorBar: colorBar === 'none' ? false : colorBar,
    colorAxis: { ...axis, range: limitsOf({ min, max }) ?? clipped },
  };
  return props;
}
