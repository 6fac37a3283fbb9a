import { Column } from '@graticule/core';
import type { DataInput } from '@graticule/hooks';
import type { LayerProps } from '../../plot/layer';
import type { Orientation } from '../transposed';

/** One set of values, a list of sets, or sets by their names. */
export type DataSets<Ready = never> =
  DataInput | Ready | readonly (DataInput | Ready)[] | Readonly<Record<string, DataInput | Ready>>;

/** The props of a layer that shows how values are distributed. */
export interface DistributionProps<Ready = never> extends Omit<LayerProps, 'color'> {
  /** An array, a `Column` or a column's name; a list of those; or an object of them by name. */
  data: DataSets<Ready>;
  /** One CSS colour, or one for each set. */
  color?: string | readonly string[];
  /** Default `vertical`. */
  orientation?: Orientation;
}

export interface DataSet<Ready> {
  /** Its key, if the sets came by name. */
  name: string | undefined;
  values: DataInput;
  ready: Ready | undefined;
}

function isOneSet(data: unknown): boolean {
  if (typeof data !== 'object' || data === null || data instanceof Column) return true;
  if (!Array.isArray(data)) return typeof (data as { length?: unknown }).length === 'number';
  const first: unknown = data.find((item) => item !== null && item !== undefined);
  return first === undefined ? !data.includes(undefined) : typeof first === 'number';
}

/** `mark` is a field by which a result that is given ready is known. */
export function listSets<Ready>(
  data: DataSets<Ready>,
  mark?: keyof Ready & string,
): DataSet<Ready>[] {
  const isReady = (item: unknown): item is Ready =>
    mark !== undefined && typeof item === 'object' && item !== null && mark in item;
  const setOf = (name: string | undefined, item: unknown): DataSet<Ready> =>
    isReady(item)
      ? { name, values: undefined, ready: item }
      : { name, values: item as DataInput, ready: undefined };
  if (isReady(data) || isOneSet(data)) return [setOf(undefined, data)];
  return Object.entries(data as object).map(([key, item]) =>
    setOf(Array.isArray(data) ? undefined : key, item),
  );
}

/** The label and colour of one of several sets that each have an entry in the legend. */
export function entryOf(
  { label, color }: Pick<DistributionProps, 'label' | 'color'>,
  sets: readonly DataSet<unknown>[],
  index: number,
): { label: string | undefined; color: string | undefined } {
  const own = label && sets.length > 1 ? `${label} ${index + 1}` : label;
  return { label: sets[index].name ?? own, color: colorOf(color, index) };
}

export function colorOf(color: DistributionProps['color'], index: number): string | undefined {
  return typeof color === 'object' ? color[index % color.length] : color;
}
