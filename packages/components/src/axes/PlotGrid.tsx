'use client';

import { GridColumns, GridRows } from '@visx/grid';
import type { ReactElement } from 'react';
import type { AxisLayout, Composition } from '../plot/composition';
import { pixelScale, tickPixel } from './pixel-scale';

function majorPixels({ scale, ticks }: AxisLayout): number[] {
  return ticks.major.map(({ value }) => tickPixel(scale, value));
}

interface GridLine {
  from: { x?: number; y?: number };
  to: { x?: number; y?: number };
}

/** One element for all the lines, which is less for the browser to lay out at each zoom step. */
function asPath({ lines }: { lines: GridLine[] }): ReactElement {
  const segments = lines.map(
    ({ from, to }) => `M${from.x ?? 0} ${from.y ?? 0}L${to.x ?? 0} ${to.y ?? 0}`,
  );
  return <path d={segments.join('')} fill="none" stroke="currentColor" />;
}

export function PlotGrid({ x, y, frame }: Pick<Composition, 'x' | 'y' | 'frame'>): ReactElement {
  return (
    <g className="graticule-grid">
      <GridColumns
        scale={pixelScale}
        tickValues={majorPixels(x)}
        top={frame.top}
        height={frame.height}
      >
        {asPath}
      </GridColumns>
      <GridRows
        scale={pixelScale}
        tickValues={majorPixels(y)}
        left={frame.left}
        width={frame.width}
      >
        {asPath}
      </GridRows>
    </g>
  );
}
