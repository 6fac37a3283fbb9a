import { checkChoice, checkOptionNames } from '@graticule/core';
import type { ScaleKind } from './scale';

export interface AxisOptions {
  /** Default: the name of the column that the layers plot along this axis. */
  label?: string;
  /** Shown in brackets after the label. Default: the column's unit. */
  unit?: string;
  /** Default `linear`. */
  scale?: ScaleKind;
  /** Whether long tick labels, as over 1e9…1e9 + 0.001, may share an offset. Default `true`. */
  offset?: boolean;
}

export function checkAxisOptions(name: string, options: AxisOptions): void {
  checkOptionNames(`Plot ${name}`, options, ['label', 'unit', 'scale', 'offset']);
  checkChoice('Plot', `${name}.scale`, options.scale ?? 'linear', ['linear', 'log']);
}
