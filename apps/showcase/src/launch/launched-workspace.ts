import {
  createStore,
  histogramPlugin,
  type Plugin,
  spectrumPlugin,
  type Store,
} from '@graticule/core';
import type { Launch, LaunchItem, LaunchPlot } from '../../server/launch';
import {
  type LayerSpec,
  newLayer,
  newLayout,
  newPlot,
  newTab,
  type PlotSpec,
  settingsOf,
} from '../workspace/layout';
import { addTab } from '../workspace/layout-edits';
import { freeName } from '../workspace/names';
import { samplingOf, segmentLengthFor } from '../workspace/sampling';
import { loadWorkspace } from '../workspace/saving';
import { histogramOf, imageOf, SPECTRUM_AXES, spectrumLine } from '../workspace/standard-plots';
import { Workspace } from '../workspace/workspace';
import { LaunchedFields } from './launched-fields';

async function layerOf(store: Store, fields: LaunchedFields, item: LaunchItem): Promise<LayerSpec> {
  await fields.open(item);
  if (item.kind === 'image') return imageOf(fields.matrix(item));
  const y = fields.column(item, item.field);

  if (item.kind === 'curve') {
    const x = fields.column(item, item.x ?? 'INDEX');
    const yError = item.error === undefined ? undefined : fields.column(item, item.error);
    return newLayer('curve', { x, y, yError }, { [item.style]: {}, errorBars: {} });
  }

  const name = freeName(store, `${y.name} ${item.kind}`);
  if (item.kind === 'histogram') {
    store.derive(name, histogramPlugin, { values: y });
    return histogramOf(store, name);
  }
  const x = item.x === undefined ? undefined : fields.column(item, item.x);
  await store.settled();
  // The rate is that of the file, of which a skip keeps fewer samples.
  const { skip } = item.range;
  const kept = skip
    ? 1 / (skip * (store.bindingOf(y)?.source.field(item.field).samplesPerFrame ?? 1))
    : 1;
  const sampling = item.sampleRate
    ? { sampleRate: item.sampleRate * kept }
    : samplingOf(store, x, y);
  store.derive(name, spectrumPlugin, {
    values: y,
    segmentLength: segmentLengthFor(y),
    ...sampling,
  });
  return { ...spectrumLine(store, name), style: { [item.style]: {} } };
}

async function plotOf(store: Store, fields: LaunchedFields, plot: LaunchPlot): Promise<PlotSpec> {
  const layers: LayerSpec[] = [];
  for (const item of plot.items) layers.push(await layerOf(store, fields, item));
  const [first] = plot.items;
  const usual = first.kind === 'spectrum' ? SPECTRUM_AXES : {};
  const wishedLegend = plot.legend ? 'above' : 'none';
  // The columns' names tell their files apart, which an axis that they share should not.
  const sharedX = first.kind === 'curve' && layers[0].data.x && store.bindingOf(layers[0].data.x);
  const usualX = sharedX && layers.length > 1 ? { label: sharedX.field } : usual.x;
  return newPlot(layers, {
    plot: settingsOf({ legend: plot.legend === undefined ? undefined : wishedLegend }),
    x: { ...usualX, ...settingsOf({ label: plot.xLabel }) },
    y: { ...usual.y, ...settingsOf({ label: plot.yLabel }) },
  });
}

async function savedWorkspace(url: string, plugins: readonly Plugin[]): Promise<Workspace> {
  return loadWorkspace(await (await fetch(url)).blob(), plugins);
}

/** What the command line asks for: its tabs, after those of any saved workspace that it names. */
export async function launchedWorkspace(
  launch: Launch,
  plugins: readonly Plugin[],
): Promise<Workspace> {
  const saved = launch.workspace ? await savedWorkspace(launch.workspace, plugins) : undefined;
  const store = saved?.store ?? createStore({ plugins });
  const fields = new LaunchedFields(store, launch.files);
  const tabs = [];
  for (const { name, columns, plots } of launch.tabs) {
    const specs: PlotSpec[] = [];
    for (const plot of plots) specs.push(await plotOf(store, fields, plot));
    tabs.push(newTab(name ?? launch.files[plots[0].items[0].file].name, specs, { columns }));
  }
  store.clearHistory();
  for (const tab of tabs) saved?.change(addTab(tab));
  return saved ?? new Workspace(store, newLayout(tabs));
}
