import { Line, Plot, Points, Series } from 'graticule/components';
import type { ReactElement } from 'react';

// Simulated.
const hours = [0, 1, 2, 3, 4, 5, 6];
const control = [1, 1.9, 3.6, 6.1, 8.2, 9.3, 9.7];
const treated = [1, 1.4, 2, 2.7, 3.3, 3.7, 3.9];

export default function Described(): ReactElement {
  return (
    <Plot
      height={280}
      legend
      aria-label="Growth of two cultures"
      description="The control grows tenfold in six hours, and the treated culture fourfold."
      xAxis={{ label: 'Time', unit: 'h' }}
      yAxis={{ label: 'Relative density' }}
    >
      <Series x={hours} y={control} label="Control">
        <Line />
        <Points size={7} />
      </Series>
      <Series x={hours} y={treated} label="Treated">
        <Line dash="dashed" />
        <Points size={7} shape="square" />
      </Series>
    </Plot>
  );
}
