import {
  builtInPlugins,
  type Column,
  fitPlugin,
  histogramPlugin,
  lowPass,
  type Plugin,
  polynomial,
  spectrumPlugin,
  type Store,
} from '@graticule/core';
import {
  type LayerSpec,
  newLayer,
  newPlot,
  type PlotSpec,
  type Settings,
} from '../workspace/layout';
import { addLayer, addPlots, type Edit } from '../workspace/layout-edits';
import { samplingOf, segmentLengthFor } from '../workspace/sampling';
import { histogramOf, lineOf, SPECTRUM_AXES, spectrumLine } from '../workspace/standard-plots';

/** The curve that was clicked. */
export interface Subject {
  store: Store;
  plot: PlotSpec;
  layer: LayerSpec;
  x: Column | undefined;
  y: Column;
}

/** Something that the menu of a curve computes from it, and draws. */
export interface Analysis {
  /** The first is offered first. */
  plugins(store: Store): Plugin[];
  /** What the form begins with. Those that the plugin lacks are left out. */
  inputs(subject: Subject): Record<string, unknown>;
  show(subject: Subject, name: string, common: Settings): Edit;
}

/** A fraction of the sample rate. */
const FIRST_CUTOFF = 0.05;

export function signalInputOf({ inputs }: Plugin): string | undefined {
  return Object.keys(inputs).find((key) => inputs[key].kind === 'vector');
}

/** Whether it makes a column out of one column, row for row. */
function isFilter(plugin: Plugin): boolean {
  const output = Object.values(plugin.outputs).at(0);
  const signal = plugin.inputs[signalInputOf(plugin) ?? ''] as object | undefined;
  return output?.kind === 'vector' && output.paired === true && !!signal && !('default' in signal);
}

function inNewPlot(layer: LayerSpec, common: Settings, style: PlotSpec['style'] = {}): Edit {
  return addPlots([newPlot([{ ...layer, style: { ...layer.style, common } }], style)]);
}

/** A result is drawn against the axis of its curve, and moved as that is. */
function placementOf({ style }: LayerSpec): Settings {
  const entries = Object.entries(style.common ?? {});
  return Object.fromEntries(entries.filter(([key]) => key === 'axis' || key === 'subtract'));
}

export const ANALYSES = {
  Fit: {
    plugins: () => [fitPlugin],
    inputs: ({ plot, layer, x, y }) => ({
      x: x?.name,
      y: y.name,
      sigma: layer.data.yError?.name,
      model: polynomial(1),
      range: plot.view?.x,
    }),
    show({ store, plot, layer }, name, common) {
      const style = { common: { ...placementOf(layer), ...common } };
      return addLayer(plot.id, newLayer('fit', { fitted: store.column(name) }, style));
    },
  },
  Filter: {
    plugins: (store) =>
      [...new Set([lowPass, ...store.plugins, ...builtInPlugins])].filter(isFilter),
    inputs({ store, x, y }) {
      const { sampleRate } = samplingOf(store, x, y);
      return { sampleRate, cutoff: Number((FIRST_CUTOFF * sampleRate).toPrecision(12)) };
    },
    show: ({ store, plot, layer, x }, name, common) =>
      addLayer(plot.id, lineOf(x, store.column(name), { ...placementOf(layer), ...common })),
  },
  Spectrum: {
    plugins: () => [spectrumPlugin],
    inputs: ({ store, x, y }) => ({
      ...samplingOf(store, x, y),
      segmentLength: segmentLengthFor(y),
    }),
    show: ({ store }, name, common) => inNewPlot(spectrumLine(store, name), common, SPECTRUM_AXES),
  },
  Histogram: {
    plugins: () => [histogramPlugin],
    inputs: () => ({}),
    show: ({ store }, name, common) => inNewPlot(histogramOf(store, name), common),
  },
} satisfies Record<string, Analysis>;

export type AnalysisName = keyof typeof ANALYSES;
