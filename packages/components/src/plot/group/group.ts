import { union } from '../../axes/range';
import type { PlotController } from '../controller';
import type { AxisPlan } from '../layout/axis-plan';
import { AXIS_NAMES, type AxisName, type View } from '../settings';
import type { Viewer } from '../viewer';
import { composeAligned } from './align';

export interface GroupOptions {
  /** The axes on which the plots share their view, their automatic range and the cursor. Default `x`. */
  link?: 'x' | 'y' | 'both' | 'none';
  /** `false` leaves the labels of a linked axis to the plots at the bottom, or at the left. */
  innerLabels?: boolean;
}

function hasBothEndsSet({ home, options: { range } }: AxisPlan): boolean {
  if (!home || typeof range !== 'object') return false;
  return 'last' in range || !range.includes(null);
}

/** All show the first view that any has; or else the ranges that are asked for; or else all the data. */
function shareRange(plans: readonly AxisPlan[]): void {
  const view = plans.find((plan) => plan.view)?.view;
  const ruled = plans.filter(hasBothEndsSet);
  const leading = ruled.length > 0 ? ruled : plans;
  const home = union(leading.flatMap((plan) => (plan.home ? [plan.home] : [])));
  const type = plans.find((plan) => plan.home)?.type;
  for (const plan of plans) {
    // A plot that waits for its data would otherwise label the others' times in milliseconds.
    if (type && !plan.home && !plan.options.scale) plan.type = type;
    const isShowable = home && (plan.type.kind !== 'log' || home[0] > 0);
    plan.view = view;
    if (isShowable) plan.home = home;
  }
}

/** Plots that are painted together, at most once a frame. */
export class Group {
  readonly #plots = new Set<PlotController>();
  #axes: readonly ('x' | 'y')[] = [];
  #hasInnerLabels = true;
  #frameRequest: number | undefined;

  setOptions({ link = 'x', innerLabels = true }: GroupOptions): void {
    this.#axes = (['x', 'y'] as const).filter((axis) => link === axis || link === 'both');
    this.#hasInnerLabels = innerLabels;
    this.requestPaint();
  }

  add(plot: PlotController): void {
    this.#plots.add(plot);
  }

  remove(plot: PlotController): void {
    this.#plots.delete(plot);
    this.#cancelPaint();
    this.requestPaint();
  }

  /** The plots that share an axis with this one, which is among them. */
  linkedTo(plot: PlotController, axis: AxisName): PlotController[] {
    return this.#isLinked(axis) ? [...this.#plots] : [plot];
  }

  /** A plot that joined late, or has no `defaultView` of its own, shows the others' linked ranges. */
  viewOf({ viewer }: PlotController): View {
    const view = { ...viewer.view };
    for (const axis of this.#axes) {
      const leader = [...this.#plots].find((plot) => plot.viewer.view[axis]);
      if (leader) view[axis] ??= leader.viewer.view[axis];
    }
    return view;
  }

  /** The plots linked to `origin`, each with its own view but for the linked axes, which `lead` gives. */
  followersOf(
    origin: PlotController,
    lead: (follower: Viewer) => View,
  ): { plot: PlotController; view: View }[] {
    return this.#othersThan(origin).map((plot) => {
      const { viewer } = plot;
      const view: View = {};
      for (const axis of AXIS_NAMES) {
        const range = (this.#isLinked(axis) ? lead(viewer) : viewer.view)[axis];
        if (range) view[axis] = range;
      }
      return { plot, view };
    });
  }

  /** `place` is in data. */
  shareCursor(origin: PlotController, place: { x: number; y: number } | undefined): void {
    const linked = place && Object.fromEntries(this.#axes.map((axis) => [axis, place[axis]]));
    for (const { cursor } of this.#othersThan(origin)) cursor.follow(linked);
  }

  requestPaint(): void {
    if (this.#plots.size === 0 || typeof requestAnimationFrame === 'undefined') return;
    this.#frameRequest ??= requestAnimationFrame(() => this.#paint());
  }

  /** Makes a paint that is waiting for its frame happen now. */
  flush(): void {
    if (this.#frameRequest !== undefined) this.#paint();
  }

  #isLinked(axis: AxisName): boolean {
    return axis !== 'y2' && this.#axes.includes(axis);
  }

  #othersThan(origin: PlotController): PlotController[] {
    return this.#axes.length > 0 ? [...this.#plots].filter((plot) => plot !== origin) : [];
  }

  #paint(): void {
    this.#cancelPaint();
    const members = [...this.#plots].flatMap((plot) => {
      if (!plot.surface) return [];
      const { root, appearance } = plot.surface;
      return { plot, root, appearance, draft: plot.draft(plot.surface, appearance) };
    });
    for (const axis of this.#axes) shareRange(members.map(({ draft }) => draft[axis]));
    const compositions = composeAligned(members, this.#hasInnerLabels ? [] : this.#axes);
    members.forEach(({ plot, appearance }, index) => plot.paint(compositions[index], appearance));
  }

  #cancelPaint(): void {
    if (this.#frameRequest !== undefined) cancelAnimationFrame(this.#frameRequest);
    this.#frameRequest = undefined;
  }
}
