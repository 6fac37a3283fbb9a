import type { ExtentContext } from '../../plot/layer';
import { Memo } from '../memo';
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
  width: number | undefined;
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

const piles = new WeakMap<Rows, Memo<Pick<Stacked, 'start' | 'end'>>>();

function haveSamePositions(first: Rows, second: Rows): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) {
    if (!Object.is(xAt(first, index), xAt(second, index))) return false;
  }
  return true;
}

/** Adds to each row's total what `lower` has at its position, on the same side of 0. */
function addBelow(totals: Float64Array, rows: Rows, lower: Rows): void {
  const [own, below] = [rows.y.values, lower.y.values];
  if (haveSamePositions(rows, lower)) {
    for (let index = 0; index < totals.length; index++) {
      const isSameSide = below[index] < 0 === own[index] < 0;
      if (isSameSide && Number.isFinite(below[index])) totals[index] += below[index];
    }
    return;
  }

  const rising = new Map<number, number>();
  const falling = new Map<number, number>();
  const sideOf = (value: number): Map<number, number> => (value < 0 ? falling : rising);
  below.forEach((value, index) => {
    const x = xAt(lower, index);
    if (Number.isFinite(value)) sideOf(value).set(x, (sideOf(value).get(x) ?? 0) + value);
  });
  own.forEach((value, index) => (totals[index] += sideOf(value).get(xAt(rows, index)) ?? 0));
}

/** Each bar ends at the sum of the values so far. One with nothing under it begins at the baseline. */
function pile(rows: Rows, under: Rows[], baseline: number): Pick<Stacked, 'start' | 'end'> {
  if (under.length === 0) return { start: baseline, end: rows.y };
  const memo = piles.get(rows) ?? new Memo();
  piles.set(rows, memo);
  return memo.get([baseline, ...under], () => {
    const totals = new Float64Array(rows.length);
    for (const lower of under) addBelow(totals, rows, lower);
    return {
      start: sliceOf(totals.map((total) => total || baseline)),
      end: sliceOf(totals.map((total, index) => total + rows.y.values[index])),
    };
  });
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
