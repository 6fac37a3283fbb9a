'use client';

import type { Align } from '@graticule/core';
import { useId } from 'react';
import type { LayerProps } from '../../plot/layer';
import { useSeries } from '../series/use-series';
import type { LayerData } from '../series/use-track';
import type { BuildInputs } from '../use-built-layer';
import { colorOf, type DataSet, type DistributionProps, listSets } from './data-sets';
import type { GroupsInputs } from './groups';

/** The props of a layer that has a figure for each group of values. */
export interface GroupsProps<Ready = never> extends DistributionProps<Ready> {
  /** A key for each value of `data`: categories, or numbers that are the groups' positions. */
  groupBy?: LayerData;
  /** Where the groups stand, in data. Default: in a row, each over its name. */
  position?: number | readonly number[];
  /** How `data` and `groupBy` are paired. Default `rows`. */
  align?: Align;
}

/** What the layer for one of the sets gets. */
export type SetProps<Props, Ready> = Omit<Props, 'data' | 'color' | 'position'> &
  LayerProps &
  DataSet<Ready> &
  Pick<GroupsInputs, 'position' | 'positions' | 'otherwise'> & { group: string };

/** The sets share one colour and one entry in the legend, unless they have a colour each. */
export function useGroupSets<Ready, Props extends GroupsProps<Ready>>(
  { data, color, position, ...props }: Props,
  mark?: keyof Ready & string,
): SetProps<Props, Ready>[] {
  const group = useId();
  const sets = listSets<Ready>(data, mark);
  const positions =
    typeof position === 'number'
      ? sets.map((_, index) => position + index)
      : Array.from(position ?? []);
  return sets.map((set, index) => ({
    ...props,
    ...set,
    color: colorOf(color, index),
    position: positions.at(index),
    positions,
    otherwise: sets.length > 1 ? String(index + 1) : (props.label ?? ''),
    group,
  }));
}

export function useGroupColumns<
  Props extends Pick<GroupsProps, 'groupBy' | 'align'> & DataSet<unknown>,
>(
  where: string,
  { values, groupBy, ...props }: Props,
): Omit<Props, 'values' | 'groupBy'> & BuildInputs & Pick<GroupsInputs, 'columns'> {
  const { columns, error } = useSeries(where, { x: groupBy, y: values, align: props.align });
  return { ...props, columns, error };
}
