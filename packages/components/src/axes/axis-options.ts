import { GraticuleError } from '@graticule/core';
import { checkChoice, checkOptionNames, checkPositive } from '@graticule/core/internal';
import { type Range, SCALE_KINDS, type ScaleKind } from './scale';
import { formatOf } from './wall-clock';

export interface TickOptions {
  /** Default: the name of the column that the layers plot along this axis. */
  label?: string;
  /** Shown in brackets after the label. Default: the column's unit. */
  unit?: string;
  /** Whether long tick labels, as over 1e9…1e9 + 0.001, may share an offset. Default `true`. */
  offset?: boolean;
  /** Where the labelled ticks are. Default: at round values. */
  ticks?: ArrayLike<number>;
  /** Writes a tick's label. */
  format?: (value: number) => string;
  /** Default `true`. */
  minorTicks?: boolean;
  /** Default `true`. */
  tickLabels?: boolean;
}

/** Another reading of the same axis, on the opposite side. Give `f` or `range`. */
export interface SecondaryAxisOptions extends TickOptions {
  /** Its value for one of the axis, as `(kelvin) => kelvin - 273.15`. It must only rise, or only fall. */
  f?: (value: number) => number;
  /** Its values at the two ends of the axis before any zoom. */
  range?: readonly [start: number, end: number];
}

const RANGE_RULES = ['auto', 'spike-insensitive', 'mean-centered', 'visible'] as const;

/**
 * What an axis shows until the user zooms: all the data (`auto`); all but its spikes; all of it about
 * its mean; for y, what lies in the `visible` x; fixed ends, of which `null` follows the data; or
 * the `last` so many units.
 */
export type AxisRange =
  | (typeof RANGE_RULES)[number]
  | readonly [min: number | null, max: number | null]
  | { last: number };

/** What a plot's `xAxis`, `yAxis` and `y2Axis` take. */
export interface AxisOptions extends TickOptions {
  /** Default: `time` or `category` for a column of that kind, and otherwise `linear`. */
  scale?: ScaleKind;
  /** For `symlog`: the size below which it is nearly linear. Default 1. */
  threshold?: number;
  /** For `time`: a name such as `Europe/Berlin`, or `local`. Default UTC. */
  timeZone?: string;
  /** The names of 0, 1, 2, …, which also puts the layers' categories in this order. */
  categories?: readonly string[];
  /** Makes values rise to the left, or downward. Categories run downward by default. */
  reversed?: boolean;
  /** Default `auto`. */
  range?: AxisRange;
  /** The share of the data's span that is added at each end. Default 0.04 for x and 0.05 for y. */
  margin?: number;
  /** For `spike-insensitive`: the share of the values that is ignored at each end. Default 0.01. */
  trim?: number;
  /** Puts the labels at the top or the right. */
  opposite?: boolean;
  /** Whether the ticks are repeated on the other side. Default `true`. */
  mirror?: boolean;
  /** Another scale on the opposite side, such as °C beside K. */
  secondary?: SecondaryAxisOptions;
}

const TICK_OPTIONS = 'label unit offset ticks format minorTicks tickLabels';
const AXIS_OPTIONS =
  'scale threshold timeZone categories reversed range margin trim opposite mirror secondary';

/** Throws unless `isRight`. The message has the value as it would be written. */
export function demand(isRight: boolean, option: string, value: unknown, expected: string): void {
  if (isRight) return;
  const shown = Array.isArray(value) ? `[${value.slice(0, 4).join(', ')}]` : JSON.stringify(value);
  const found = typeof value === 'number' ? String(value) : shown;
  throw new GraticuleError('invalid-option', `${option} is ${found}, but must be ${expected}.`);
}

export function isRange(value: unknown): value is Range {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}

function checkTickOptions(name: string, options: TickOptions): void {
  const { label = '', unit = '', ticks = [], format = String } = options;
  demand(typeof label === 'string', `${name}.label`, label, 'a string');
  demand(typeof unit === 'string', `${name}.unit`, unit, 'a string');
  const isList = Array.isArray(ticks) || ArrayBuffer.isView(ticks);
  demand(isList, `${name}.ticks`, ticks, 'an array of values');
  demand(typeof format === 'function', `${name}.format`, format, 'a function of the value');
}

function checkAxisRange(name: string, range: unknown): void {
  if (typeof range === 'string') {
    checkChoice('Plot', name, range, RANGE_RULES);
  } else if (Array.isArray(range)) {
    const ends = range.map((end: unknown) => end ?? 0);
    demand(isRange(ends), `Plot: ${name}`, range, 'two finite numbers or null, such as [0, null]');
  } else {
    checkOptionNames(`Plot ${name}`, range, ['last']);
    checkPositive('Plot', `${name}.last`, (range as { last: unknown }).last);
  }
}

function checkSecondary(name: string, options: SecondaryAxisOptions): void {
  checkOptionNames(`Plot ${name}`, options, [...TICK_OPTIONS.split(' '), 'f', 'range']);
  checkTickOptions(`Plot: ${name}`, options);
  const hasMapping = typeof options.f === 'function' || isRange(options.range);
  demand(hasMapping, `Plot: ${name}`, options, 'given a function f, or a range such as [0, 100]');
}

export function checkAxisOptions(name: string, options: AxisOptions): void {
  checkOptionNames(`Plot ${name}`, options, `${TICK_OPTIONS} ${AXIS_OPTIONS}`.split(' '));
  checkTickOptions(`Plot: ${name}`, options);
  const { scale = 'linear', threshold = 1, margin = 0, trim = 0, categories = [] } = options;
  checkChoice('Plot', `${name}.scale`, scale, SCALE_KINDS);
  checkPositive('Plot', `${name}.threshold`, threshold);
  checkAxisRange(`${name}.range`, options.range ?? 'auto');
  demand(margin >= 0 && margin <= 10, `Plot: ${name}.margin`, margin, 'a share from 0 to 10');
  demand(trim >= 0 && trim < 0.5, `Plot: ${name}.trim`, trim, 'a share from 0 to below 0.5');
  const isNames = Array.isArray(categories) && categories.every((each) => typeof each === 'string');
  demand(isNames, `Plot: ${name}.categories`, categories, 'an array of strings');
  if (options.timeZone !== undefined) formatOf(options.timeZone);
  if (options.secondary) checkSecondary(`${name}.secondary`, options.secondary);
}
