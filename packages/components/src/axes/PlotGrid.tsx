'use client';

import { GridColumns, GridRows } from '@visx/grid';
import type { ReactElement } from 'react';
import type { Box } from '../paint/painter';
import { pixelScale } from './pixel-scale';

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

/** `x` and `y` are the pixels of the lines. */
export function PlotGrid({ x, y, frame }: { x: number[]; y: number[]; frame: Box }): ReactElement {
  return (
    <g className="graticule-grid">
      <GridColumns scale={pixelScale} tickValues={x} top={frame.top} height={frame.height}>
        {asPath}
      </GridColumns>
      <GridRows scale={pixelScale} tickValues={y} left={frame.left} width={frame.width}>
        {asPath}
      </GridRows>
    </g>
  );
}
