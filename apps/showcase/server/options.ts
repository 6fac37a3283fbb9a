import type { SourceSettings } from '@graticule/core';
import type { Command, Modifiers } from './command';

/** The word after an option, read as that option needs it. */
export interface Value {
  text(): string;
  integer(least: number, greatest?: number): number;
  positive(): number;
  /** A whole number, or −1 for `end`. */
  frames(): number;
  /** Absolute. */
  path(): string;
}

/** Each of these changes what is drawn after it. */
export const MODIFIERS: Record<string, (value: Value) => Partial<Modifiers>> = {
  '-x': (value) => ({ x: value.text() }),
  '-e': (value) => ({ error: value.text() }),
  '-f': (value) => ({ start: value.frames() }),
  '-n': (value) => ({ count: value.frames() }),
  '-s': (value) => ({ skip: value.integer(0) || undefined }),
  '-a': () => ({ boxcar: true }),
  '-r': (value) => ({ sampleRate: value.positive() }),
  '-P': (value) => ({ plotName: value.text() }),
  '-A': () => ({ plotName: undefined }),
  '-d': () => ({ style: 'points' }),
  '-l': () => ({ style: 'line' }),
  '-b': () => ({ style: 'bars' }),
  '--xlabel': (value) => ({ xLabel: value.text() }),
  '--ylabel': (value) => ({ yLabel: value.text() }),
  '--xlabelauto': () => ({ xLabel: undefined }),
  '--ylabelauto': () => ({ yLabel: undefined }),
  '--showLegend': () => ({ legend: true }),
  '--hideLegend': () => ({ legend: false }),
  '--autoLegend': () => ({ legend: undefined }),
};

/** Each of these changes how text is read after it. */
export const DIALECTS: Record<string, (value: Value) => SourceSettings> = {
  '--asciiDataStart': (value) => ({ dataLine: value.integer(1) }),
  '--asciiFieldNames': (value) => ({ namesLine: value.integer(1) }),
  '--asciiNoFieldNames': () => ({ namesLine: null }),
  '--asciiReadUnits': (value) => ({ unitsLine: value.integer(1) }),
  '--asciiNoUnits': () => ({ unitsLine: null }),
  '--asciiDelim': (value) => ({ delimiter: value.text().replace('\\t', '\t'), widths: null }),
  '--asciiSpaceDelim': () => ({ delimiter: ' ', widths: null }),
  '--asciiFixedWidth': (value) => ({ widths: value.integer(1), delimiter: undefined }),
  '--asciiNoFixedWidth': () => ({ widths: null }),
  '--asciiDecimalComma': () => ({ decimal: ',' }),
  '--asciiDecimalDot': () => ({ decimal: '.' }),
};

export const DRAWINGS = {
  '-y': 'curve',
  '-p': 'spectrum',
  '-h': 'histogram',
  '-z': 'image',
} as const;

const LARGEST_FIGURE = 8000;

/** These may stand anywhere. */
export const SETTINGS: Record<string, (command: Command, value: Value) => unknown> = {
  '-T': (command, value) => command.chooseTab(value.text()),
  '-m': (command, value) => (command.tab.columns = value.integer(1, 12)),
  '--png': (command, value) => command.figures.push({ format: 'png', path: value.path() }),
  '--svg': (command, value) => command.figures.push({ format: 'svg', path: value.path() }),
  '--pngWidth': (command, value) => (command.figureSize.width = value.integer(100, LARGEST_FIGURE)),
  '--pngHeight': (command, value) =>
    (command.figureSize.height = value.integer(100, LARGEST_FIGURE)),
  '--plugin': (command, value) => command.plugins.push(value.path()),
  '--port': (command, value) => (command.port = value.integer(0, 65_535)),
};
