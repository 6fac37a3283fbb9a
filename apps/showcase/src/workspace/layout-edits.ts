import type { Observable } from '@graticule/core';
import {
  activeTabOf,
  type LayerSpec,
  type Layout,
  newTab,
  type PlotSpec,
  type Tab,
} from './layout';

export type Edit = (layout: Layout) => Layout;

type Change<T> = (old: T) => T | undefined;

/** `undefined` from `change` removes the entry. */
function changed<T extends { id: string }>(list: readonly T[], id: string, change: Change<T>): T[] {
  return list.flatMap((entry) => (entry.id === id ? (change(entry) ?? []) : entry));
}

function inEachTab(change: (plots: PlotSpec[]) => PlotSpec[]): Edit {
  return (layout) => ({
    ...layout,
    tabs: layout.tabs.map((tab) => ({ ...tab, plots: change(tab.plots) })),
  });
}

export function addTab(tab: Tab): Edit {
  return (layout) => ({ ...layout, tabs: [...layout.tabs, tab], activeTab: tab.id });
}

export function changeTab(id: string, change: Change<Tab>): Edit {
  return (layout) => {
    const tabs = changed(layout.tabs, id, change);
    return { ...layout, tabs: tabs.length > 0 ? tabs : [newTab('Tab 1')] };
  };
}

/** To the active tab. */
export function addPlots(plots: readonly PlotSpec[]): Edit {
  return (layout) => {
    const add = changeTab(activeTabOf(layout).id, (tab) => ({
      ...tab,
      plots: [...tab.plots, ...plots],
    }));
    return add(layout);
  };
}

export function changePlot(id: string, change: Change<PlotSpec>): Edit {
  return inEachTab((plots) => changed(plots, id, change));
}

export const resetViews = inEachTab((plots) => plots.map((plot) => ({ ...plot, view: undefined })));

export function addLayer(plotId: string, layer: LayerSpec): Edit {
  return changePlot(plotId, (plot) => ({ ...plot, layers: [...plot.layers, layer] }));
}

/** A plot goes with its last layer. */
function inEachPlot(change: (layers: LayerSpec[]) => LayerSpec[]): Edit {
  return inEachTab((plots) =>
    plots
      .map((plot) => ({ ...plot, layers: change(plot.layers) }))
      .filter(({ layers }) => layers.length > 0),
  );
}

export function changeLayer(id: string, change: Change<LayerSpec>): Edit {
  return inEachPlot((layers) => changed(layers, id, change));
}

export function objectsOf({ data }: LayerSpec): Observable[] {
  return Object.values(data).filter((object) => object !== undefined);
}

/** Without whatever needs an object that is not `present`. */
export function restrictedTo(present: ReadonlySet<Observable>, layout: Layout): Layout {
  const hasAll = (objects: Observable[]): boolean => objects.every((each) => present.has(each));
  const { simulation } = layout;
  const restrict = inEachPlot((layers) => layers.filter((layer) => hasAll(objectsOf(layer))));
  return {
    ...restrict(layout),
    simulation: simulation && hasAll(Object.values(simulation)) ? simulation : undefined,
  };
}
