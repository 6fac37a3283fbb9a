import { Column, Matrix } from '@graticule/core';
import * as v from 'valibot';
import { isBareAddress } from '../remote/address';

/** The version of what the workbench keeps as a saved store's `state`. */
export const LAYOUT_VERSION = 1;

const SettingsSchema = v.record(v.string(), v.union([v.string(), v.number(), v.boolean()]));
const StyleSchema = v.record(v.string(), v.optional(SettingsSchema));

/** A column of a table on a server. It has no place for a password, which is never saved. */
const RemoteSchema = v.object({
  url: v.pipe(v.string(), v.check(isBareAddress)),
  table: v.string(),
  x: v.string(),
  /** Whether x is a time, by which the plot is linked to others before its table is open. */
  isTime: v.boolean(),
  y: v.string(),
  /** Empty for the server's default. */
  user: v.string(),
  needsPassword: v.boolean(),
});

const LayerSchema = v.object({
  id: v.string(),
  kind: v.picklist(['curve', 'fit', 'histogram', 'distribution', 'cloud', 'image', 'remote']),
  /** Objects rather than names, so that a layer outlasts a rename. */
  data: v.record(v.string(), v.optional(v.union([v.instance(Column), v.instance(Matrix)]))),
  remote: v.optional(RemoteSchema),
  /** By section. A part of the layer, such as its `line`, is drawn if its section is there. */
  style: StyleSchema,
});

const RangeSchema = v.optional(v.pipe(v.tuple([v.number(), v.number()]), v.readonly()));

const PlotSchema = v.object({
  id: v.string(),
  layers: v.array(LayerSchema),
  style: StyleSchema,
  /** Where the user has zoomed to. */
  view: v.optional(v.object({ x: RangeSchema, y: RangeSchema, y2: RangeSchema })),
});

const TabSchema = v.object({
  id: v.string(),
  name: v.string(),
  caption: v.optional(v.string()),
  columns: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  isLinked: v.boolean(),
  plots: v.array(PlotSchema),
});

export const LayoutSchema = v.object({
  workbench: v.literal(LAYOUT_VERSION),
  tabs: v.pipe(v.array(TabSchema), v.nonEmpty()),
  activeTab: v.string(),
  /** The columns that the simulated instrument fills. */
  simulation: v.optional(v.object({ time: v.instance(Column), voltage: v.instance(Column) })),
});

export type Settings = v.InferOutput<typeof SettingsSchema>;
export type Style = v.InferOutput<typeof StyleSchema>;
export type Remote = v.InferOutput<typeof RemoteSchema>;
export type RemoteTableSpec = Pick<Remote, 'url' | 'table' | 'x' | 'user'>;
export type LayerSpec = v.InferOutput<typeof LayerSchema>;
export type PlotSpec = v.InferOutput<typeof PlotSchema>;
export type Tab = v.InferOutput<typeof TabSchema>;
export type Layout = v.InferOutput<typeof LayoutSchema>;

export function newLayer(
  kind: LayerSpec['kind'],
  data: LayerSpec['data'],
  style: Style,
): LayerSpec {
  return { id: crypto.randomUUID(), kind, data, style };
}

export function newPlot(layers: LayerSpec[], style: Style = {}): PlotSpec {
  return { id: crypto.randomUUID(), layers, style };
}

export function newTab(name: string, plots: PlotSpec[] = [], rest: Partial<Tab> = {}): Tab {
  return { id: crypto.randomUUID(), name, isLinked: true, plots, ...rest };
}

export function newLayout(tabs: Tab[] = []): Layout {
  const all = tabs.length > 0 ? tabs : [newTab('Tab 1')];
  return { workbench: LAYOUT_VERSION, tabs: all, activeTab: all[0].id };
}

export function activeTabOf({ tabs, activeTab }: Layout): Tab {
  return tabs.find(({ id }) => id === activeTab) ?? tabs[0];
}

export function layersOf({ tabs }: Layout): LayerSpec[] {
  return tabs.flatMap(({ plots }) => plots.flatMap(({ layers }) => layers));
}

/** Settings with those that are `undefined` left out. */
export function settingsOf(given: Partial<Settings>): Settings {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Settings;
}
