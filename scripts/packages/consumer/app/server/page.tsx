// A server component, which computes with core and hands plain arrays to a plot.
import { Line, Plot } from 'graticule/components';
import { fit, polynomial } from 'graticule/core';
import type { ReactElement } from 'react';

export const dynamic = 'force-dynamic';

const x = [0, 1, 2];
const y = [1, 3, 5];

export default function Page(): ReactElement {
  const { parameters } = fit({ x, y, model: polynomial(1) });
  return (
    <Plot title={`Slope ${parameters.c1.toFixed(3)}`}>
      <Line x={x} y={y} />
    </Plot>
  );
}
