import type { WizardPlot } from '@graticule/components';
import type { Column, Matrix, Store } from '@graticule/core';
import { type LayerSpec, newLayer, newPlot, type PlotSpec, type Style } from './layout';

export const SPECTRUM_AXES: Style = { x: { label: 'Frequency' }, y: { scale: 'log' } };

export function lineOf(x: Column | undefined, y: Column, common = {}): LayerSpec {
  return newLayer('curve', { x, y }, { common, line: {} });
}

export function imageOf(matrix: Matrix): LayerSpec {
  return newLayer('image', { matrix }, { image: {} });
}

/** Of the derived spectrum of that name. */
export function spectrumLine(store: Store, name: string): LayerSpec {
  return lineOf(store.column(`${name}.frequency`), store.column(name));
}

/** Of the derived histogram of that name. */
export function histogramOf(store: Store, name: string): LayerSpec {
  return newLayer('histogram', { values: store.column(name) }, {});
}

export function plotFromWizard(store: Store, plot: WizardPlot): PlotSpec {
  if (plot.kind === 'image') return newPlot([imageOf(store.matrix(plot.matrix))]);
  const lines = plot.curves.map(({ x, y }) =>
    lineOf(x === undefined ? undefined : store.column(x), store.column(y)),
  );
  return newPlot(lines, plot.kind === 'spectra' ? SPECTRUM_AXES : {});
}
