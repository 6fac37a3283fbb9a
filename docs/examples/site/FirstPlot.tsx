import { Line, Plot, Points } from 'graticule/components';
import type { ReactElement } from 'react';

// A simulated cup of tea.
const minutes = [0, 2, 4, 6, 8, 10, 15, 20, 25, 30];
const degrees = [90, 79.4, 70.1, 62.9, 56.2, 51.1, 40.3, 33.6, 28.7, 26.1];

export default function FirstPlot(): ReactElement {
  return (
    <Plot
      height={280}
      grid
      xAxis={{ label: 'Time', unit: 'min' }}
      yAxis={{ label: 'Temperature', unit: '°C' }}
    >
      <Line x={minutes} y={degrees} />
      <Points x={minutes} y={degrees} />
    </Plot>
  );
}
