import type { BindingDescription } from '../../sources/live/binding';
import type { EventLevel } from '../monitors/event-log';
import type { Encoded } from './values';

/** Enough of a plugin's declaration to keep an object whose plugin is unknown. */
export interface SavedPlugin {
  name: string;
  version?: string;
  inputs: Record<string, { kind: string; isFormula?: boolean; vectorsOnly?: boolean }>;
  outputs: Record<string, { kind: string; paired?: boolean }>;
}

export interface SavedData {
  type: 'data';
  name: string;
  object: Encoded;
  binding?: BindingDescription;
}

export interface SavedDerived {
  type: 'derived';
  name: string;
  plugin: SavedPlugin;
  inputs: Encoded;
  outputs: Record<string, Encoded>;
}

export interface SavedMonitor {
  type: 'monitor';
  name: string;
  condition: string;
  description?: string;
  level?: EventLevel;
  actions: { name: string; options: Encoded }[];
  nextRow: number;
  eventCount: number;
}

/** The JSON of a saved store. Each item comes after those that it reads; `order` has their names as they were listed. */
export interface Manifest {
  items: (SavedData | SavedDerived | SavedMonitor)[];
  order: string[];
  log: Encoded;
  state: Encoded;
}
