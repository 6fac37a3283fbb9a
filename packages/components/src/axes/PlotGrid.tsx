'use client';

import { GridColumns, GridRows } from '@visx/grid';
import type { ReactElement } from 'react';
import type { AxisLayout, Composition } from '../plot/composition';
import { pixelScale, tickPixel } from './pixel-scale';

function majorPixels({ scale, ticks }: AxisLayout): number[] {
  return ticks.major.map(({ value }) => tickPixel(scale, value));
}

export function PlotGrid({ x, y, frame }: Pick<Composition, 'x' | 'y' | 'frame'>): ReactElement {
  const shared = { scale: pixelScale, stroke: 'currentColor' };
  return (
    <g className="graticule-grid">
      <GridColumns {...shared} tickValues={majorPixels(x)} top={frame.top} height={frame.height} />
      <GridRows {...shared} tickValues={majorPixels(y)} left={frame.left} width={frame.width} />
    </g>
  );
}
