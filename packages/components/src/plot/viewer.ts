import { flushSync } from 'react-dom';
import type { ScaleKind } from '../axes/scale';
import type { DragMode, PlotOptions } from './options';
import { AXIS_NAMES, type AxisName, keyOf, type PlotSettings, type View } from './settings';

const LONGEST_HISTORY = 100;

/** A choice of the user's, which lasts until the prop that it replaced is changed. */
interface Override<T> {
  value: T;
  replaced: T | undefined;
}

function chosen<T>(override: Override<T> | undefined, prop: T | undefined): T | undefined {
  return override && override.replaced === prop ? override.value : prop;
}

/** What the user has made of a plot: its view and the earlier ones, its scales, and what is switched off. */
export class Viewer {
  options: PlotOptions;
  /** The labels that are switched off in the legend. */
  readonly switchedOff = new Set<string>();

  readonly #onChange: () => void;
  /** Where the user has zoomed to, when the application does not hold the view. */
  #ownView: View | undefined;
  #hasMoved = false;
  readonly #history: View[] = [];
  #gesture: object | undefined;
  readonly #scales = new Map<AxisName, Override<ScaleKind>>();
  #dragMode: Override<DragMode> | undefined;

  constructor(options: PlotOptions, onChange: () => void) {
    this.options = options;
    this.#onChange = onChange;
  }

  get view(): View {
    return this.options.view ?? this.#ownView ?? this.defaultView;
  }

  get defaultView(): View {
    return this.options.defaultView ?? {};
  }

  get settings(): PlotSettings {
    const settings: PlotSettings = { ...this.options, view: this.view };
    for (const axis of AXIS_NAMES) {
      const options = settings[`${axis}Axis`];
      const scale = chosen(this.#scales.get(axis), options?.scale);
      if (scale !== options?.scale) settings[`${axis}Axis`] = { ...options, scale };
    }
    return settings;
  }

  get dragMode(): DragMode {
    return chosen(this.#dragMode, this.options.dragMode) ?? 'zoom';
  }

  get canGoBack(): boolean {
    return this.#history.length > 0;
  }

  get canReset(): boolean {
    const { view, onViewChange } = this.options;
    return this.#hasMoved && !this.#isDefault(this.view) && (!view || onViewChange !== undefined);
  }

  /** The steps of one `gesture`, as of a pan, are one step back. */
  go(view: View, gesture: object | undefined): void {
    if (keyOf({ view }) === keyOf({ view: this.view })) return;
    if (gesture === undefined || gesture !== this.#gesture) this.#history.push(this.view);
    if (this.#history.length > LONGEST_HISTORY) this.#history.shift();
    this.#gesture = gesture;
    this.#show(view);
  }

  goBack(): void {
    const view = this.#history.pop();
    this.#gesture = undefined;
    if (view) this.#show(view);
  }

  setScale(axis: AxisName, value: ScaleKind): void {
    this.#scales.set(axis, { value, replaced: this.options[`${axis}Axis`]?.scale });
    this.#onChange();
    this.options.onScaleChange?.(axis, value);
  }

  setDragMode(value: DragMode): void {
    this.#dragMode = { value, replaced: this.options.dragMode };
    this.#onChange();
  }

  switchLayers(label: string): void {
    if (!this.switchedOff.delete(label)) this.switchedOff.add(label);
    this.#onChange();
  }

  #isDefault(view: View): boolean {
    return keyOf({ view }) === keyOf({ view: this.defaultView });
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
