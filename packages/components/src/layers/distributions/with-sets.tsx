'use client';

import type { DataInput } from '@graticule/hooks';
import type { ComponentType, ReactElement } from 'react';
import type { LayerProps } from '../../plot/layer';
import { type FramedLayer, withFrame } from '../with-frame';
import { type DistributionProps, entryOf, listSets } from './data-sets';

/** What the layer for one of the sets gets. */
export type OneSet<Props> = Omit<Props, 'data' | 'color'> & LayerProps & { y: DataInput };

/** A framed component that has one `Layer` for each of its data sets, and a legend if they are several. */
export function withSets<Props extends DistributionProps>(
  name: string,
  Layer: ComponentType<OneSet<Props>>,
): FramedLayer<Props> {
  function Sets({ data, ...props }: Props): ReactElement {
    const sets = listSets<never>(data);
    const layers = sets.map(({ values }, index) => {
      const own = { ...props, ...entryOf(props, sets, index), y: values } as OneSet<Props>;
      return <Layer key={index} {...own} />;
    });
    return <>{layers}</>;
  }
  return withFrame(name, Sets, ({ data }) => ({ legend: listSets<never>(data).length > 1 }));
}
