import type { AxisOptions, PlotProps } from '@graticule/components';
import type { Store } from '@graticule/core';
import { CORNERS } from '../layers/fit';
import { labelOf, subjectOf } from '../layers/kinds';
import { choice, flag, limitsOf, number, type Section, text } from '../layers/settings';
import type { PlotSpec, Settings } from '../workspace/layout';
import { titleOf } from '../workspace/names';

function axisSection(key: string, title: string): Section {
  const rules = `spike-insensitive mean-centered${key === 'x' ? '' : ' visible'}`;
  return {
    key,
    title,
    settings: [
      text('label', 'Label'),
      text('unit', 'Unit'),
      choice('scale', 'Scale', 'linear log symlog time'),
      number('min', 'From'),
      number('max', 'To'),
      choice('range', 'Or by rule', rules),
      flag('reversed', 'Reversed'),
    ],
  };
}

export const PLOT_SECTIONS: readonly Section[] = [
  {
    key: 'plot',
    title: 'Plot',
    settings: [
      text('title', 'Title'),
      choice('legend', 'Legend', `above ${CORNERS} none`),
      flag('grid', 'Grid', true),
      flag('isEqual', 'Equal scales'),
    ],
  },
  axisSection('x', 'x axis'),
  axisSection('y', 'y axis'),
  { ...axisSection('y2', 'Second y axis'), isOptional: true },
];

function axisOf(settings: Partial<Settings> = {}, label?: string): AxisOptions {
  const { min, max, range, ...others } = settings;
  return { label, ...others, range: limitsOf({ min, max }) ?? (range as AxisOptions['range']) };
}

/** A curve keeps its name on the axis when its filters and fits join it. */
function usualLabels(store: Store, { layers }: PlotSpec): { x?: string; y?: string } {
  const [first, ...others] = layers;
  if (first.kind === 'histogram') {
    const input = first.data.values && store.producerOf(first.data.values)?.inputs.values;
    if (typeof input !== 'string' || first.style.bins?.orientation === 'horizontal') return {};
    const column = store.column(input);
    return { x: titleOf(store, column) + (column.unit ? ` (${column.unit})` : '') };
  }
  if (first.remote)
    return { x: first.remote.x, y: others.length === 0 ? labelOf(store, first) : undefined };
  if (first.kind !== 'curve') return {};
  const areResults = others.every((layer) => {
    const subject = subjectOf(layer);
    return subject !== undefined && store.producerOf(subject) !== undefined;
  });
  const { x } = first.data;
  return { x: x && titleOf(store, x), y: areResults ? labelOf(store, first) : undefined };
}

export function plotPropsOf(store: Store, plot: PlotSpec): PlotProps {
  const { style, layers } = plot;
  const settings: Partial<Settings> = style.plot ?? {};
  const { title, legend, grid = true, isEqual } = settings;
  const labels = usualLabels(store, plot);
  const wishedLegend = legend === 'above' || (legend !== 'none' && (legend as PlotProps['legend']));
  return {
    title: title === undefined ? undefined : String(title),
    legend: legend === undefined ? layers.length > 1 : wishedLegend,
    grid: Boolean(grid),
    aspect: isEqual ? 'equal' : undefined,
    xAxis: axisOf(style.x, labels.x),
    yAxis: axisOf(style.y, labels.y),
    y2Axis: style.y2 && axisOf(style.y2),
  };
}
