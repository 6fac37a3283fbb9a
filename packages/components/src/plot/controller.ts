import type { GraticuleError } from '@graticule/core';
import { flushSync } from 'react-dom';
import type { Appearance } from '../paint/painter';
import { estimateText } from '../text/measure';
import { Cursor } from './cursor/cursor';
import { Group } from './group/group';
import { LayerList } from './layer-list';
import { compose, type Composition, errorsOf } from './layout/composition';
import { Draft } from './layout/draft';
import { DEFAULT_FONT_SIZE, DEFAULT_HEIGHT, DEFAULT_WIDTH } from './layout/metrics';
import type { DragMode, PlotOptions } from './options';
import { paintLayers } from './paint-layers';
import { Published } from './published';
import { type AxisName, checkSettings, keyOf, type View } from './settings';
import { Surface } from './surface';
import { Viewer } from './viewer';

/** What React renders around the canvas. */
export interface Snapshot {
  composition: Composition;
  errors: GraticuleError[];
  /** `undefined` until the first paint, as on a server. */
  controls: { canReset: boolean; canGoBack: boolean; dragMode: DragMode } | undefined;
  hint: string | undefined;
}

const HINT_MS = 1500;

function firstComposition(viewer: Viewer): Composition {
  const { settings } = checkSettings(viewer.settings);
  const { width = DEFAULT_WIDTH, height = DEFAULT_HEIGHT } = settings;
  const fontSize = DEFAULT_FONT_SIZE;
  const sheet = { width, height, fontSize, measure: estimateText(fontSize) };
  return compose(new Draft(settings, [], new Set(), sheet));
}

function geometryOf({ frame, scales, axes }: Composition): string {
  const ranges = [scales.x.range, scales.y.range];
  return JSON.stringify([frame, ranges, axes.map(({ labels }) => labels.length)]);
}

/** Holds a plot's state outside React, and merges all that changes into one paint a frame. */
export class PlotController {
  readonly layers = new LayerList(() => this.requestPaint());
  readonly viewer: Viewer;
  readonly cursor = new Cursor(this);
  /** The frame and its labels with no layers, as a server renders them. */
  readonly firstSnapshot: Snapshot;
  readonly snapshot: Published<Snapshot>;
  /** A plot that stands alone is a group of one. */
  group = new Group();
  surface: Surface | undefined;

  #settingsKey = '';
  #hasChanged = false;
  #isDraftNew = false;
  #hintTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(options: PlotOptions) {
    this.viewer = new Viewer(options, () => this.requestPaint());
    const composition = firstComposition(this.viewer);
    this.firstSnapshot = { composition, errors: [], controls: undefined, hint: undefined };
    this.snapshot = new Published(this.firstSnapshot);
  }

  get composition(): Composition {
    return this.snapshot.get().composition;
  }

  get options(): PlotOptions {
    return this.viewer.options;
  }

  /** Its view, with what it takes from the plots that are linked to it. */
  get view(): View {
    return this.group.viewOf(this);
  }

  readonly requestPaint = (): void => {
    this.#hasChanged = true;
    if (this.surface) this.group.requestPaint();
  };

  /** Returns the way to detach. */
  attach(root: HTMLElement, canvas: HTMLCanvasElement, group = new Group()): () => void {
    const surface = new Surface(root, canvas, this.requestPaint);
    this.surface = surface;
    this.group = group;
    group.add(this);
    this.#settingsKey = '';
    this.setOptions(this.options);
    return () => {
      group.remove(this);
      clearTimeout(this.#hintTimer);
      surface.dispose();
      this.surface = undefined;
    };
  }

  setOptions(options: PlotOptions): void {
    this.viewer.options = options;
    const key = keyOf(this.viewer.settings) + this.viewer.dragMode;
    if (key === this.#settingsKey) return;
    this.#settingsKey = key;
    this.surface?.setStyle(checkSettings(options).settings);
    this.requestPaint();
  }

  /** Goes to a view at the user's wish, and takes the linked plots along. */
  changeView(view: View, gesture?: object): void {
    const { group } = this;
    const moves = [{ plot: this, view }, ...group.followersOf(this, () => view)];
    // All are read first, since each move changes what the others take from it.
    const starts = moves.map(({ plot }) => plot.view);
    moves.forEach((move, index) => move.plot.viewer.go(move.view, gesture, starts[index]));
  }

  resetView(): void {
    this.viewer.go(this.viewer.defaultView, undefined);
    for (const { plot, view } of this.group.followersOf(this, (other) => other.defaultView)) {
      plot.viewer.go(view, undefined);
    }
  }

  goBack(): void {
    if (!this.viewer.canGoBack) return;
    this.viewer.goBack();
    for (const { plot, view } of this.group.followersOf(this, () => this.viewer.view)) {
      plot.viewer.returnTo(view);
    }
  }

  toggleLog(axis: AxisName): void {
    const kind = this.composition.scales[axis]?.kind;
    if (kind === undefined || kind === 'time' || kind === 'category') return;
    const given = this.options[`${axis}Axis`]?.scale;
    const otherwise = given === 'symlog' ? given : 'linear';
    for (const plot of this.group.linkedTo(this, axis)) {
      plot.viewer.setScale(axis, kind === 'log' ? otherwise : 'log');
    }
  }

  showHint(hint: string): void {
    clearTimeout(this.#hintTimer);
    this.#hintTimer = setTimeout(() => this.#publish({ hint: undefined }), HINT_MS);
    this.#publish({ hint });
  }

  /** The first half of a paint. The group then has its say in ranges and padding. */
  draft(surface: Surface, appearance: Appearance): Draft {
    this.#isDraftNew = this.#hasChanged;
    this.#hasChanged = false;
    const { settings, switchedOff } = this.viewer;
    return new Draft(settings, this.layers.registrations, switchedOff, surface.measure(appearance));
  }

  /** The second half. A plot that neither changed nor was moved by its group is left as it is. */
  paint(composition: Composition, appearance: Appearance): void {
    if (!this.#isDraftNew && geometryOf(composition) === geometryOf(this.composition)) return;
    const { draft } = composition;
    this.surface?.repaint(draft.sheet, appearance, (painter, pixelRatio) =>
      paintLayers(painter, { composition, appearance }, pixelRatio),
    );

    const known = new Set(this.snapshot.get().errors.map(({ message }) => message));
    const errors = errorsOf(composition);
    const { canReset, canGoBack, dragMode } = this.viewer;
    this.#publish({ composition, errors, controls: { canReset, canGoBack, dragMode } });
    this.cursor.refresh();
    for (const error of errors) {
      if (!known.has(error.message)) this.options.onError?.(error);
    }
    const isWhole = draft.entries.every(
      ({ status, isPending, error }) => !isPending && !error && !status.isLoading,
    );
    // A layer that took new data as it painted has asked for another paint, with the ranges for that.
    const willRepaint =
      this.#hasChanged && draft.entries.some(({ layer }) => layer.status !== undefined);
    if (isWhole && !willRepaint) this.options.onDraw?.();
  }

  /** Synchronously, so that the axes and the canvas change in the same frame. */
  #publish(change: Partial<Snapshot>): void {
    flushSync(() => this.snapshot.set({ ...this.snapshot.get(), ...change }));
  }
}
