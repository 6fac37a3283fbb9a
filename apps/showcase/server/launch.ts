import type { FrameRange, SourceSettings } from '@graticule/core';

export type CurveStyle = 'line' | 'points' | 'bars';

/** One thing to draw, with the options that held where it was named. */
export interface LaunchItem {
  kind: 'curve' | 'spectrum' | 'histogram' | 'image';
  /** Its place in the launch's `files`. */
  file: number;
  settings: SourceSettings;
  field: string;
  x?: string;
  error?: string;
  range: FrameRange;
  sampleRate?: number;
  style: CurveStyle;
}

export interface LaunchPlot {
  name?: string;
  xLabel?: string;
  yLabel?: string;
  legend?: boolean;
  items: LaunchItem[];
}

export interface LaunchTab {
  name?: string;
  columns?: number;
  plots: LaunchPlot[];
}

/** The command line, as the page learns of it from `/launch.json`. */
export interface Launch {
  /** New at each start, so that a reload keeps the user's work and a new command does not. */
  id: string;
  files: { name: string; url: string }[];
  tabs: LaunchTab[];
  /** The URL of a saved workspace to open. */
  workspace?: string;
  plugins: { name: string; url: string }[];
}

export type FigureFormat = 'png' | 'svg';

/** What the page offers to the server that writes its figures. */
export interface FigurePage {
  /** One file for each tab, in base 64. */
  drawFigures(format: FigureFormat): Promise<{ figures: string[] } | { problem: string }>;
}

/** The global through which a plugin's module reaches the page's own copy of core. */
export const CORE_GLOBAL = 'graticuleCore';
