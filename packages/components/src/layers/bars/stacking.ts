import type { ExtentContext } from '../../plot/layer';
import type { Edge } from '../series/envelope';
import type { PairedColumns } from '../series/paired-columns';
import { type Rows, type Slice, sliceOf, xAt } from '../series/rows';
import type { Orientation } from '../transposed';

/** What one layer of bars needs to know of the others. */
export interface BarSet {
  columns: PairedColumns;
  orientation: Orientation;
  stack: string | undefined;
  isGrouped: boolean;
  baseline: number;
}

export interface Stacked {
  rows: Rows;
  /** Where each bar begins and ends, along its length. */
  start: Edge;
  end: Slice;
  /** Its place among the bars that share a position, and their number. */
  slot: number;
  slots: number;
}

export const barSets = new WeakMap<object, BarSet>();

const stacks = new WeakMap<Rows, { under: Rows[]; start: Slice; end: Slice }>();

/** Values above 0 pile upward from the baseline, and those below it downward. */
function pile(rows: Rows, under: Rows[], baseline: number): { start: Slice; end: Slice } {
  const known = stacks.get(rows);
  if (known?.under.length === under.length && known.under.every((each, i) => each === under[i]))
    return known;

  const [rising, falling] = [new Map<number, number>(), new Map<number, number>()];
  for (const lower of under) {
    lower.y.values.forEach((value, index) => {
      const totals = value < 0 ? falling : rising;
      const x = xAt(lower, index);
      if (Number.isFinite(value)) totals.set(x, (totals.get(x) ?? 0) + value);
    });
  }
  const { values } = rows.y;
  const starts = values.map(
    (value, index) => baseline + ((value < 0 ? falling : rising).get(xAt(rows, index)) ?? 0),
  );
  const piled = {
    under,
    start: sliceOf(starts),
    end: sliceOf(values.map((value, index) => starts[index] + value)),
  };
  stacks.set(rows, piled);
  return piled;
}

/** Bars of one `stack` stand on each other; the stacks, and the bars in none, stand side by side. */
export function stackBars(own: BarSet, context: ExtentContext): Stacked {
  const rows = own.columns.rowsOn(context);
  const sets = context.layers.flatMap((layer) => barSets.get(layer) ?? []);
  const alike = sets.filter(({ orientation }) => orientation === own.orientation);
  const slots = [
    ...new Set(alike.filter(({ isGrouped }) => isGrouped).map((set) => set.stack ?? set)),
  ];
  const slot = slots.indexOf(own.stack ?? own);
  const place = slot < 0 ? { slot: 0, slots: 1 } : { slot, slots: slots.length };
  if (own.stack === undefined) return { rows, start: own.baseline, end: rows.y, ...place };

  const under = alike.slice(0, alike.indexOf(own)).filter(({ stack }) => stack === own.stack);
  const { start, end } = pile(
    rows,
    under.map(({ columns }) => columns.rowsOn(context)),
    own.baseline,
  );
  return { rows, start, end, ...place };
}
