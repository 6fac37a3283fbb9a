import { FitCurve, Plot, Points } from 'graticule/components';
import { gaussian, linspace } from 'graticule/core';
import { useFit } from 'graticule/hooks';
import type { ReactElement } from 'react';

const x = linspace(620, 700, 17);
const y = [9, 12, 8, 15, 19, 41, 66, 104, 118, 112, 83, 47, 28, 13, 12, 7, 10]; // Simulated

export default function GaussianPeak(): ReactElement {
  const { data: fit } = useFit({ x, y, model: gaussian() });
  return (
    <Plot height={280} xAxis={{ label: 'Energy', unit: 'keV' }} yAxis={{ label: 'Counts' }}>
      <Points x={x} y={y} />
      <FitCurve fit={fit} />
    </Plot>
  );
}
