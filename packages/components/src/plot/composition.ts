import type { GraticuleError } from '@graticule/core';
import type { Ticks } from '../axes/linear-ticks';
import { makeScale, type Scale } from '../axes/scale';
import { chooseTicks, NO_TICKS, type TickRoom } from '../axes/ticks';
import type { Box } from '../paint/painter';
import { ellipsize, type MeasureText, widthOf } from '../text/rich-text';
import { type AxisPlan, planAxis } from './axis-plan';
import { type Entry, visibleEntries } from './entry';
import type { Layer } from './layer';
import { alignLegend, layOutLegend, type LegendItem } from './legend-layout';
import { EDGE, LINE_HEIGHT, TICK_LABEL_GAP, TITLE_SIZE } from './metrics';
import { checkSettings, type PlotSettings } from './settings';

export interface AxisLayout {
  scale: Scale;
  ticks: Ticks;
  title: string;
}

/** The plot's size and font, as the page gives them. */
export interface Sheet {
  width: number;
  height: number;
  fontSize: number;
  measure: MeasureText;
}

/** Where everything in one paint goes. */
export interface Composition {
  width: number;
  height: number;
  fontSize: number;
  frame: Box;
  x: AxisLayout;
  y: AxisLayout;
  title: string;
  hasGrid: boolean;
  entries: Entry[];
  legend: LegendItem[];
  notes: string[];
  settingErrors: GraticuleError[];
}

const X_TICK_SPACING = 56;
const Y_TICK_SPACING = 32;
const RIGHT_MARGIN = 18;
/** Tick labels get room in steps of this, so that a live plot's frame does not tremble. */
const LABEL_ROOM_STEP = 8;
/** The left margin that the legend allows for, since its height comes before the y ticks. */
const LEGEND_INDENT = 56;
const BOLD_WIDTH = 1.1;

function place(
  plan: AxisPlan,
  pixels: [number, number],
  room: TickRoom,
  measure: MeasureText,
): AxisLayout {
  const scale = makeScale(plan.kind, plan.range, pixels);
  const ticks = plan.isEmpty ? NO_TICKS : chooseTicks(scale, room, plan.mayOffset);
  const sharedWidth = ticks.shared ? 2 * (widthOf(ticks.shared, measure) + EDGE) : 0;
  const isX = pixels[0] < pixels[1];
  const titleRoom = Math.abs(pixels[1] - pixels[0]) + (isX ? -sharedWidth : 2 * RIGHT_MARGIN);
  return { scale, ticks, title: ellipsize(plan.title, titleRoom, measure) };
}

function planAxes(settings: PlotSettings, entries: readonly Entry[]): [x: AxisPlan, y: AxisPlan] {
  const { xAxis = {}, yAxis = {}, view = {} } = settings;
  const xExtents = entries.flatMap(
    (entry) => entry.attempt((layer) => layer.xExtent?.(xAxis.scale ?? 'linear')) ?? [],
  );
  const x = planAxis('x', xAxis, view.x, xExtents);
  const yExtents = entries.flatMap(
    (entry) =>
      entry.attempt((layer) => layer.yExtent?.(yAxis.scale ?? 'linear', x.range, x.kind)) ?? [],
  );
  return [x, planAxis('y', yAxis, view.y, yExtents)];
}

/** Lays a plot out from the outside in: text first, and the frame takes what is left. */
export function compose(given: PlotSettings, layers: readonly Layer[], sheet: Sheet): Composition {
  const { width, height, fontSize, measure } = sheet;
  const { settings, errors: settingErrors } = checkSettings(given);
  const entries = visibleEntries(layers);
  const [xPlan, yPlan] = planAxes(settings, entries);
  const row = Math.round(fontSize * LINE_HEIGHT);

  const title = ellipsize(
    settings.title ?? '',
    (width - 2 * EDGE) / TITLE_SIZE / BOLD_WIDTH,
    measure,
  );
  const legendTop = EDGE + (title === '' ? 0 : Math.round(row * TITLE_SIZE));
  const legendArea = {
    left: LEGEND_INDENT,
    top: legendTop,
    width: width - LEGEND_INDENT - EDGE,
    height: height / 3,
  };
  const legend = layOutLegend(settings.legend ? entries : [], legendArea, row, measure);

  const yRoom = { spacing: Y_TICK_SPACING, sizeOf: () => row };
  const xRoom: TickRoom = {
    spacing: X_TICK_SPACING,
    sizeOf: (label) => widthOf(label, measure) + fontSize,
  };
  function placeAxes(hasSharedRow: {
    x: boolean;
    y: boolean;
  }): Pick<Composition, 'frame' | 'x' | 'y'> {
    const top = legendTop + legend.height + (hasSharedRow.y ? row : EDGE);
    const below = TICK_LABEL_GAP + row + (xPlan.title !== '' || hasSharedRow.x ? row : 0);
    const bottom = Math.max(top + 1, height - below);
    const y = place(yPlan, [bottom, top], yRoom, measure);

    const widest = Math.max(
      2 * fontSize,
      ...y.ticks.major.map(({ label }) => widthOf(label, measure)),
    );
    const labelRoom = Math.ceil(widest / LABEL_ROOM_STEP) * LABEL_ROOM_STEP;
    const left = EDGE + (y.title === '' ? 0 : row) + labelRoom + TICK_LABEL_GAP;
    const right = Math.max(left + 1, width - RIGHT_MARGIN);
    const x = place(xPlan, [left, right], xRoom, measure);
    const uncut = x.ticks.major.filter(
      ({ value, label }) => x.scale.toPixel(value) + widthOf(label, measure) / 2 <= width,
    );
    const major = x.ticks.major.map((tick) =>
      uncut.includes(tick) ? tick : { ...tick, label: [] },
    );
    const frame = { left, top, width: right - left, height: bottom - top };
    return { frame, x: { ...x, ticks: { ...x.ticks, major } }, y };
  }

  let placed = placeAxes({ x: false, y: false });
  const hasSharedRow = {
    x: placed.x.ticks.shared !== undefined,
    y: placed.y.ticks.shared !== undefined,
  };
  if (hasSharedRow.x || hasSharedRow.y) placed = placeAxes(hasSharedRow);

  const legendNote =
    legend.hiddenCount > 0 ? `No room in the legend for ${legend.hiddenCount} more` : undefined;
  return {
    width,
    height,
    fontSize,
    ...placed,
    title,
    hasGrid: settings.grid ?? false,
    entries,
    legend: alignLegend(legend, placed.frame.left, width - EDGE),
    notes: [xPlan.note, yPlan.note, legendNote].filter((note) => note !== undefined),
    settingErrors,
  };
}

export function errorsOf({ settingErrors, entries }: Composition): GraticuleError[] {
  const errors = [...settingErrors, ...entries.flatMap(({ error }) => error ?? [])];
  return errors.filter(
    (error, index) => errors.findIndex(({ message }) => message === error.message) === index,
  );
}
