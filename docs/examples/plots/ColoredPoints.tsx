import { Plot, Points } from 'graticule/components';
import { linspace } from 'graticule/core';
import type { ReactElement } from 'react';

const time = linspace(0, 18, 70);
const radius = time.map((t) => Math.exp(-t / 12));

export default function ColoredPoints(): ReactElement {
  return (
    <Plot height={300} aspect="equal" xAxis={{ label: 'Re $z$' }} yAxis={{ label: 'Im $z$' }}>
      <Points
        x={time.map((t, row) => radius[row] * Math.cos(t))}
        y={time.map((t, row) => radius[row] * Math.sin(t))}
        colorBy={time}
        sizeBy={radius}
        sizeRange={[4, 12]}
        colorAxis={{ label: 'Time', unit: 's' }}
      />
    </Plot>
  );
}
