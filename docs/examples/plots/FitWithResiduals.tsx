import {
  ErrorBars,
  FitCurve,
  Plot,
  PlotGroup,
  Points,
  ReferenceLine,
  Series,
} from 'graticule/components';
import { useFit } from 'graticule/hooks';
import type { ReactElement } from 'react';

// A simulated decay, with counting errors.
const time = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
const counts = [231, 140, 112, 66, 57, 31, 33, 19, 21, 10, 15, 12];
const sigma = counts.map(Math.sqrt);

export default function FitWithResiduals(): ReactElement {
  const { data: fit } = useFit({ x: time, y: counts, sigma, model: 'N * exp(-x / tau) + B' });
  const xAxis = { label: '$t$', unit: '$\\mu$s' };
  return (
    <PlotGroup innerLabels={false}>
      <Plot height={260} legend xAxis={xAxis} yAxis={{ label: 'Counts' }}>
        <Series x={time} y={counts} label="Data">
          <ErrorBars yError={sigma} />
          <Points />
        </Series>
        <FitCurve fit={fit} label="$N e^{-t/\tau} + B$" />
      </Plot>
      <Plot height={130} xAxis={xAxis} yAxis={{ label: 'Residual' }}>
        <ReferenceLine y={0} />
        <Series x={time} y={fit?.residuals}>
          <ErrorBars yError={sigma} />
          <Points />
        </Series>
      </Plot>
    </PlotGroup>
  );
}
