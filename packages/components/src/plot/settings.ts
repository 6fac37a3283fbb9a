import { checkOptionNames, checkPositive, GraticuleError } from '@graticule/core';
import { type AxisOptions, checkAxisOptions } from '../axes/axis-options';
import type { Range } from '../axes/scale';

/** The visible range of each axis. An axis that is missing follows the data. */
export interface View {
  x?: Range;
  y?: Range;
}

/** The props that decide what a plot looks like. */
export interface PlotSettings {
  /** In CSS pixels. Default: the parent's width. */
  width?: number;
  /** In CSS pixels. Default: the parent's height if it has one of its own, or else 360. */
  height?: number;
  title?: string;
  /** Lists the layers that have a label, above the frame. */
  legend?: boolean;
  /** Draws a faint line at each labelled tick. */
  grid?: boolean;
  xAxis?: AxisOptions;
  yAxis?: AxisOptions;
  /** The view, if the application holds it. Update it in `onViewChange`. */
  view?: View;
}

function checkView(view: View): void {
  checkOptionNames('Plot view', view, ['x', 'y']);
  for (const [axis, range] of Object.entries(view) as [string, unknown][]) {
    const isRange = Array.isArray(range) && range.length === 2 && range.every(Number.isFinite);
    if (range === undefined || isRange) continue;
    const shown = Array.isArray(range) ? `[${range.slice(0, 4).join(', ')}]` : `a ${typeof range}`;
    throw new GraticuleError(
      'invalid-option',
      `Plot: view.${axis} is ${shown}, but must be two finite numbers, such as [0, 10].`,
    );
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
  check('xAxis', (options) => checkAxisOptions('xAxis', options));
  check('yAxis', (options) => checkAxisOptions('yAxis', options));
  check('view', checkView);
  return { settings, errors };
}
