'use client';

import type { Align } from '@graticule/core';
import { createContext, type ReactElement, type ReactNode, useId } from 'react';
import type { LayerProps } from '../../plot/layer';
import { useStable } from '../use-stable';
import type { LayerData } from './use-track';

/** The props of a layer that plots y against x. */
export interface SeriesProps extends LayerProps {
  /** An array, a `Column` or a column's name. Default: the row number. */
  x?: LayerData;
  /** Likewise. `undefined` is data still to come. */
  y?: LayerData;
  /** How columns of different lengths are paired. Default `rows`. */
  align?: Align;
}

export const SeriesContext = /* @__PURE__ */ createContext<SeriesProps & { group?: string }>({});

/** Gives the layers inside it its props, one colour and one entry in the legend. */
export function Series({
  children,
  ...props
}: SeriesProps & { children?: ReactNode }): ReactElement {
  const shared = useStable({ ...props, group: useId() });
  return <SeriesContext.Provider value={shared}>{children}</SeriesContext.Provider>;
}
