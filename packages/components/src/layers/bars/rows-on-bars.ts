import type { ExtentContext, Layer } from '../../plot/layer';
import { Memo } from '../memo';
import type { PairedColumns } from '../series/paired-columns';
import { type Rows, sliceOf, xAt, xValuesOf } from '../series/rows';
import { swapped } from '../transposed';
import { sidesOf } from './bar-widths';
import { type BarSet, barSets, stackBars } from './stacking';

function barsOf({ group, label }: Layer, layers: readonly Layer[]): BarSet | undefined {
  const isPartner = (other: Layer): boolean =>
    label && other.label ? other.label === label : group !== undefined && other.group === group;
  return layers.filter(isPartner).flatMap((layer) => barSets.get(layer) ?? [])[0];
}

/** A layer's rows, moved as far as the bars that it belongs with are by their grouping and stacking. */
export function rowsOnBars(
  columns: PairedColumns,
  layer: () => Layer,
): (context: ExtentContext) => Rows {
  const memo = new Memo<Rows>();
  return (context) => {
    const rows = columns.rowsOn(context);
    const set = barsOf(layer(), context.layers);
    if (!set) return rows;
    const isUpright = set.orientation === 'vertical';
    const upright = isUpright ? context : swapped(context);
    const { rows: bars, end, slot, slots } = stackBars(set, upright);
    if (bars.length !== rows.length || (slots === 1 && end === bars.y)) return rows;

    function aside(index: number): number {
      const [low, high] = sidesOf(bars, index, set?.width, upright.x);
      return low + ((high - low) * (slot + 0.5)) / slots - xAt(bars, index);
    }
    const outward = (index: number): number => end.values[index] - bars.y.values[index];
    const [alongX, alongY] = isUpright ? [aside, outward] : [outward, aside];
    return memo.get([rows, set, end, slot, slots, upright.x.kind], () => ({
      ...rows,
      x: sliceOf(xValuesOf(rows).map((x, index) => x + alongX(index))),
      y: sliceOf(rows.y.values.map((y, index) => y + alongY(index))),
    }));
  };
}
