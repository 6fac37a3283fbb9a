import { Bars, Line, Plot, Points, Series } from 'graticule/components';
import type { ReactElement } from 'react';

export default function MixedStyles(): ReactElement {
  return (
    <Plot
      height={280}
      legend="top-left"
      xAxis={{ label: 'Week' }}
      yAxis={{ label: 'Beam time', unit: 'h' }}
    >
      <Series x={[1, 2, 3, 4, 5, 6, 7, 8]} y={[22, 41, 37, 68, 90, 74, 112, 96]} label="Delivered">
        <Bars hatch="diagonal" opacity={0.5} />
        <Line dash="dash-dot" />
        <Points shape="pentagon" size={10} fill="gold" />
      </Series>
    </Plot>
  );
}
