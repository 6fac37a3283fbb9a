import type { GraticuleError } from '@graticule/core';
import { flushSync } from 'react-dom';
import { estimateText } from '../text/measure';
import { compose, type Composition, errorsOf } from './composition';
import { LayerList } from './layer-list';
import { DEFAULT_FONT_SIZE, DEFAULT_HEIGHT, DEFAULT_WIDTH } from './metrics';
import { paintLayers } from './paint-layers';
import { checkSettings, type PlotSettings, type View } from './settings';
import { Surface } from './surface';

interface PlotBehaviour {
  /** The view at first and after a reset. Default: both axes follow the data. */
  defaultView?: View;
  /** Called when the user zooms, pans or resets. */
  onViewChange?: (view: View) => void;
  /** Called after each paint in which every layer had its data. */
  onDraw?: () => void;
  /** Called when an error appears in the plot. */
  onError?: (error: GraticuleError) => void;
}

export type PlotOptions = PlotSettings & PlotBehaviour;

/** What React renders around the canvas. */
export interface Snapshot {
  composition: Composition;
  errors: GraticuleError[];
  canReset: boolean;
  hint: string | undefined;
}

const HINT_MS = 1500;

function keyOf({ width, height, title, legend, grid, xAxis, yAxis, view }: PlotSettings): string {
  return JSON.stringify([width, height, title, legend, grid, xAxis, yAxis, view?.x, view?.y]);
}

/** Holds a plot's state outside React, and merges all that changes into one paint a frame. */
export class PlotController {
  readonly layers = new LayerList(() => this.requestPaint());
  /** The frame and its labels with no layers, as a server renders them. */
  readonly firstSnapshot: Snapshot;
  surface: Surface | undefined;

  #options: PlotOptions;
  #settingsKey = '';
  /** Where the user has zoomed to, when the application does not hold the view. */
  #ownView: View | undefined;
  #isZoomed = false;
  #snapshot: Snapshot;
  #listener: (() => void) | undefined;
  #frameRequest: number | undefined;
  #hint: { text: string; timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(options: PlotOptions) {
    this.#options = options;
    const { width = DEFAULT_WIDTH, height = DEFAULT_HEIGHT } = checkSettings(options).settings;
    const sheet = {
      width,
      height,
      fontSize: DEFAULT_FONT_SIZE,
      measure: estimateText(DEFAULT_FONT_SIZE),
    };
    const composition = compose(this.#settings, [], sheet);
    this.firstSnapshot = { composition, errors: [], canReset: false, hint: undefined };
    this.#snapshot = this.firstSnapshot;
  }

  get view(): View {
    return this.#options.view ?? this.#ownView ?? this.#options.defaultView ?? {};
  }

  readonly getSnapshot = (): Snapshot => this.#snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };

  readonly requestPaint = (): void => {
    if (!this.surface || typeof requestAnimationFrame === 'undefined') return;
    this.#frameRequest ??= requestAnimationFrame(() => this.#paint());
  };

  /** Returns the way to detach. */
  attach(root: HTMLElement, canvas: HTMLCanvasElement): () => void {
    const surface = new Surface(root, canvas, this.requestPaint);
    this.surface = surface;
    this.#settingsKey = '';
    this.setOptions(this.#options);
    return () => {
      this.#cancelPaint();
      clearTimeout(this.#hint?.timer);
      surface.dispose();
      this.surface = undefined;
    };
  }

  setOptions(options: PlotOptions): void {
    this.#options = options;
    const key = keyOf(this.#settings);
    if (key === this.#settingsKey) return;
    this.#settingsKey = key;
    const { width, height } = checkSettings(options).settings;
    this.surface?.setSize(width, height);
    this.requestPaint();
  }

  /** Goes to a view at the user's wish; with none, back to the default. */
  changeView(view: View | undefined): void {
    const { defaultView = {}, onViewChange } = this.#options;
    this.#ownView = this.#options.view ? undefined : view;
    this.#isZoomed = view !== undefined;
    this.requestPaint();
    // At once, so that the next wheel event starts from the view that this one made.
    if (onViewChange) flushSync(() => onViewChange(view ?? defaultView));
  }

  showHint(text: string): void {
    clearTimeout(this.#hint?.timer);
    const timer = setTimeout(() => {
      this.#hint = undefined;
      this.#publish({ hint: undefined });
    }, HINT_MS);
    this.#hint = { text, timer };
    this.#publish({ hint: text });
  }

  /** Makes a paint that is waiting for its frame happen now. */
  flush(): void {
    if (this.#frameRequest !== undefined) this.#paint();
  }

  #paint(): void {
    this.#cancelPaint();
    const { surface } = this;
    if (!surface) return;
    const { appearance } = surface;
    const sheet = surface.measure(appearance);
    const composition = compose(this.#settings, this.layers.layers, sheet);
    surface.repaint(sheet, appearance, (painter, pixelRatio) =>
      paintLayers(painter, composition, pixelRatio),
    );

    const known = new Set(this.#snapshot.errors.map(({ message }) => message));
    const errors = errorsOf(composition);
    this.#publish({ composition, errors, canReset: this.#canReset });
    for (const error of errors) {
      if (!known.has(error.message)) this.#options.onError?.(error);
    }
    const isComplete = composition.entries.every(({ layer, error }) => !layer.isPending && !error);
    if (isComplete) this.#options.onDraw?.();
  }

  get #settings(): PlotSettings {
    return { ...this.#options, view: this.view };
  }

  get #canReset(): boolean {
    const { view, defaultView = {}, onViewChange } = this.#options;
    if (!view) return this.#isZoomed;
    return (
      this.#isZoomed &&
      onViewChange !== undefined &&
      keyOf({ view }) !== keyOf({ view: defaultView })
    );
  }

  /** Synchronously, so that the axes and the canvas change in the same frame. */
  #publish(change: Partial<Snapshot>): void {
    this.#snapshot = { ...this.#snapshot, ...change };
    flushSync(() => this.#listener?.());
  }

  #cancelPaint(): void {
    if (this.#frameRequest !== undefined) cancelAnimationFrame(this.#frameRequest);
    this.#frameRequest = undefined;
  }
}
