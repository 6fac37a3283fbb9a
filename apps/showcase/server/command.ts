import type { FrameRange, SourceSettings } from '@graticule/core';
import type { CurveStyle, FigureFormat, LaunchItem, LaunchPlot, LaunchTab } from './launch';
import type { NamedFile } from './named-file';

/** The options that hold for whatever is named next. */
export interface Modifiers {
  settings: SourceSettings;
  x?: string;
  error?: string;
  /** Negative for a count from the end. */
  start?: number;
  /** Below 1 for all the rest. */
  count?: number;
  skip?: number;
  boxcar?: boolean;
  sampleRate?: number;
  style: CurveStyle;
  plotName?: string;
  xLabel?: string;
  yLabel?: string;
  legend?: boolean;
}

/** Stands for the field of a file that was named with none. */
export const UNNAMED = '';

function rangeOf({ start, count = 0, skip, boxcar }: Modifiers): FrameRange {
  if (boxcar && skip === undefined) throw new Error('-a averages the frames of -s, so give that.');
  const length = count >= 1 ? count : undefined;
  return start !== undefined && start < 0
    ? { last: length, skip, boxcar }
    : { start, count: length, skip, boxcar };
}

/** A command line's meaning, gathered as it is read from left to right. */
export class Command {
  readonly files: NamedFile[] = [];
  readonly tabs: LaunchTab[] = [];
  readonly plugins: string[] = [];
  readonly figures: { format: FigureFormat; path: string }[] = [];
  readonly figureSize = { width: 1280, height: 800 };
  readonly modifiers: Modifiers = { settings: {}, style: 'line' };
  workspace: NamedFile | undefined;
  port: number | undefined;

  #tab: LaunchTab | undefined;
  /** The files of which the next field is. */
  #current: number[] = [];
  #hasDrawn = false;

  /** Whether files have been named since the last field. */
  get hasWaitingFiles(): boolean {
    return this.#current.length > 0 && !this.#hasDrawn;
  }

  get tab(): LaunchTab {
    return this.#tab ?? this.chooseTab(undefined);
  }

  chooseTab(name: string | undefined): LaunchTab {
    const known = this.tabs.find((tab) => tab.name === name);
    this.#tab = known ?? { name, plots: [] };
    if (!known) this.tabs.push(this.#tab);
    return this.#tab;
  }

  addFile(file: NamedFile): void {
    if (this.#hasDrawn) this.#current = [];
    this.#hasDrawn = false;
    const known = this.files.findIndex(({ path }) => path === file.path);
    this.#current.push(known >= 0 ? known : this.files.push(file) - 1);
  }

  draw(kind: LaunchItem['kind'], field: string): void {
    if (this.#current.length === 0) throw new Error(`Name a file before the field "${field}".`);
    const { settings, x, error, sampleRate, style } = this.modifiers;
    const shared = { kind, field, settings: { ...settings }, x, sampleRate, style };
    // Files are compared in one plot, unless they are pictures or may have nothing in common.
    const isShared = kind !== 'image' && field !== UNNAMED;
    let plot: LaunchPlot | undefined;
    for (const file of this.#current) {
      plot = (isShared ? plot : undefined) ?? this.#nextPlot();
      const ownError = kind === 'curve' ? error : undefined;
      plot.items.push({ ...shared, file, error: ownError, range: rangeOf(this.modifiers) });
    }
    if (kind === 'curve') this.modifiers.error = undefined;
    this.#hasDrawn = true;
  }

  #nextPlot(): LaunchPlot {
    const { plotName: name, xLabel, yLabel, legend } = this.modifiers;
    const { plots } = this.tab;
    const known = name === undefined ? undefined : plots.find((plot) => plot.name === name);
    const plot = known ?? { name, items: [] };
    if (!known) plots.push(plot);
    return Object.assign(plot, { xLabel, yLabel, legend });
  }
}
