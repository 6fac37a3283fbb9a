import { flushSync } from 'react-dom';
import type { ScaleKind } from '../axes/scale';
import type { DragMode, PlotOptions } from './options';
import { AXIS_NAMES, type AxisName, keyOf, type PlotSettings, type View } from './settings';

const LONGEST_HISTORY = 100;

function isSameView(first: View, second: View): boolean {
  return keyOf({ view: first }) === keyOf({ view: second });
}

/** What the user has made of a plot: its view and the earlier ones, its scales, and what is switched off. */
export class Viewer {
  /** The labels that are switched off in the legend. */
  readonly switchedOff = new Set<string>();

  readonly #onChange: () => void;
  #options: PlotOptions;
  /** Where the user has zoomed to, when the application does not hold the view. */
  #ownView: View | undefined;
  #hasMoved = false;
  readonly #history: View[] = [];
  #gesture: object | undefined;
  /** These are the user's choices, each of which lasts until its prop is changed. */
  readonly #scales = new Map<AxisName, ScaleKind>();
  #dragMode: DragMode | undefined;

  constructor(options: PlotOptions, onChange: () => void) {
    this.#options = options;
    this.#onChange = onChange;
  }

  get options(): PlotOptions {
    return this.#options;
  }

  set options(options: PlotOptions) {
    const before = this.#options;
    for (const axis of AXIS_NAMES) {
      if (options[`${axis}Axis`]?.scale !== before[`${axis}Axis`]?.scale) this.#scales.delete(axis);
    }
    if (options.dragMode !== before.dragMode) this.#dragMode = undefined;
    this.#options = options;
  }

  get view(): View {
    return this.options.view ?? this.#ownView ?? this.defaultView;
  }

  get defaultView(): View {
    return this.options.defaultView ?? {};
  }

  get settings(): PlotSettings {
    const settings: PlotSettings = { ...this.options, view: this.view };
    for (const [axis, scale] of this.#scales) {
      settings[`${axis}Axis`] = { ...settings[`${axis}Axis`], scale };
    }
    return settings;
  }

  get dragMode(): DragMode {
    return this.#dragMode ?? this.options.dragMode ?? 'zoom';
  }

  get canGoBack(): boolean {
    return this.#history.length > 0;
  }

  get canReset(): boolean {
    const { view, onViewChange } = this.options;
    return this.#hasMoved && !this.#isDefault(this.view) && (!view || onViewChange !== undefined);
  }

  /** The steps of one `gesture`, as of a pan, are one step back, which leads to `from`. */
  go(view: View, gesture: object | undefined, from = this.view): void {
    if (isSameView(view, this.view)) return;
    if (gesture === undefined || gesture !== this.#gesture) this.#history.push(from);
    if (this.#history.length > LONGEST_HISTORY) this.#history.shift();
    this.#gesture = gesture;
    this.#show(view);
  }

  goBack(): void {
    const view = this.#history.pop();
    this.#gesture = undefined;
    if (view) this.#show(view);
  }

  /** Goes back if that leads to `view`, as when a linked plot has gone back, and otherwise on. */
  returnTo(view: View): void {
    const previous = this.#history.at(-1);
    if (previous && isSameView(previous, view)) this.goBack();
    else this.go(view, undefined);
  }

  setScale(axis: AxisName, value: ScaleKind): void {
    this.#scales.set(axis, value);
    this.#onChange();
    this.options.onScaleChange?.(axis, value);
  }

  setDragMode(value: DragMode): void {
    this.#dragMode = value;
    this.#onChange();
  }

  switchLayers(label: string): void {
    if (!this.switchedOff.delete(label)) this.switchedOff.add(label);
    this.#onChange();
  }

  #isDefault(view: View): boolean {
    return isSameView(view, this.defaultView);
  }

  #show(view: View): void {
    const { onViewChange } = this.options;
    this.#ownView = this.options.view || this.#isDefault(view) ? undefined : view;
    this.#hasMoved = true;
    this.#onChange();
    // At once, so that the next wheel event starts from the view that this one made.
    if (onViewChange) flushSync(() => onViewChange(view));
  }
}
