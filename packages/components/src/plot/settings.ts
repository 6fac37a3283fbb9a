import { GraticuleError } from '@graticule/core';
import { checkChoice, checkOptionNames, checkPositive } from '@graticule/core/internal';
import { type AxisOptions, checkAxisOptions, demand, isRange } from '../axes/axis-options';
import type { Range } from '../axes/scale';

export const AXIS_NAMES = ['x', 'y', 'y2'] as const;

/** One of a plot's axes. `y2` is the second y axis. */
export type AxisName = (typeof AXIS_NAMES)[number];

/** The visible range of each axis. An axis that is missing follows the data. */
export type View = Partial<Record<AxisName, Range>>;

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export type Side = (typeof SIDES)[number];

export const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;

/** A corner of a plot's frame. */
export type Corner = (typeof CORNERS)[number];

/** The props that decide what a plot looks like. */
export interface PlotSettings {
  /** In CSS pixels. Default: the parent's width. */
  width?: number;
  /** In CSS pixels. Default: the parent's height if it has one of its own, or else 360. */
  height?: number;
  /** Like every label, it may have TeX between `$` signs. */
  title?: string;
  /** Lists the layers that have a label: above the frame, or in a corner of it. */
  legend?: boolean | Corner;
  /** Draws a faint line at each labelled tick, of both axes or of one. */
  grid?: boolean | 'x' | 'y';
  /** The x axis: its label, unit, scale, range and ticks. */
  xAxis?: AxisOptions;
  /** The y axis, likewise. */
  yAxis?: AxisOptions;
  /** The axis on the right, of the layers that have `axis="y2"`. */
  y2Axis?: AxisOptions;
  /** The view, if the application holds it. Update it in `onViewChange`. */
  view?: View;
  /** The length of a unit of y over that of a unit of x; `equal` is 1. */
  aspect?: 'equal' | number;
  /** Pixels from the plot's edge to its frame. A side that is not given fits its labels. */
  padding?: number | Partial<Record<Side, number>>;
  /** Default: the page's text colour and `color-scheme`. */
  theme?: 'light' | 'dark';
  /** CSS colours, in place of the theme's. */
  colors?: { background?: string; foreground?: string; grid?: string };
}

function checkView(view: View): void {
  checkOptionNames('Plot view', view, AXIS_NAMES);
  for (const [axis, range] of Object.entries(view) as [string, unknown][]) {
    const expected = 'two finite numbers, such as [0, 10]';
    demand(range === undefined || isRange(range), `Plot: view.${axis}`, range, expected);
  }
}

function checkPadding(padding: NonNullable<PlotSettings['padding']>): void {
  if (typeof padding !== 'number') checkOptionNames('Plot padding', padding, SIDES);
  for (const length of typeof padding === 'number' ? [padding] : Object.values<unknown>(padding)) {
    const isLength = length === undefined || (Number.isFinite(length) && Number(length) >= 0);
    demand(isLength, 'Plot: padding', length, 'a number of pixels');
  }
}

/** The settings without any that is wrong, and an error for each of those. */
export function checkSettings(given: PlotSettings): {
  settings: PlotSettings;
  errors: GraticuleError[];
} {
  const settings = { ...given };
  const errors: GraticuleError[] = [];
  function check<Name extends keyof PlotSettings>(
    name: Name,
    test: (value: NonNullable<PlotSettings[Name]>) => void,
  ): void {
    const value = settings[name];
    try {
      if (value !== undefined) test(value);
    } catch (error) {
      errors.push(GraticuleError.from(error, 'invalid-option', 'Plot'));
      settings[name] = undefined;
    }
  }

  // A size of 0 is what a parent reports before it has been laid out.
  check('width', (width) => width === 0 || checkPositive('Plot', 'width', width));
  check('height', (height) => height === 0 || checkPositive('Plot', 'height', height));
  check('title', (title) => demand(typeof title === 'string', 'Plot: title', title, 'a string'));
  check('legend', (at) => typeof at === 'boolean' || checkChoice('Plot', 'legend', at, CORNERS));
  check('grid', (of) => typeof of === 'boolean' || checkChoice('Plot', 'grid', of, ['x', 'y']));
  for (const axis of AXIS_NAMES) {
    check(`${axis}Axis`, (options) => checkAxisOptions(`${axis}Axis`, options));
  }
  check('view', checkView);
  check('aspect', (aspect) => aspect === 'equal' || checkPositive('Plot', 'aspect', aspect));
  check('padding', checkPadding);
  check('theme', (theme) => checkChoice('Plot', 'theme', theme, ['light', 'dark']));
  check('colors', (all) =>
    checkOptionNames('Plot colors', all, ['background', 'foreground', 'grid']),
  );
  return { settings, errors };
}

const PROBES = [0.7, 13, 1234.5];

/** A function written inline is new on every render, so it goes by its text and some of its values. */
function describeFunctions(_: string, value: unknown): unknown {
  if (typeof value !== 'function') return typeof value === 'bigint' ? String(value) : value;
  try {
    return [String(value), ...PROBES.map((probe) => (value as (at: number) => unknown)(probe))];
  } catch {
    return String(value);
  }
}

/** A text that changes whenever the picture would. */
export function keyOf(settings: PlotSettings): string {
  const { width, height, title, legend, grid, aspect, padding, theme, colors, view } = settings;
  const axes = AXIS_NAMES.map((axis) => [settings[`${axis}Axis`], view?.[axis]]);
  const rest = [width, height, title, legend, grid, aspect, padding, theme, colors];
  return JSON.stringify([axes, rest], describeFunctions);
}
