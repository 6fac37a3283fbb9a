import { FunctionCurve, Plot, Points } from 'graticule/components';
import { linspace, polynomial } from 'graticule/core';
import { useFit } from 'graticule/hooks';
import type { ReactElement } from 'react';

// A simulated throw, with a centimetre or so of scatter.
const time = linspace(0, 1, 26);
const height = time.map((t, i) => 1.2 + 4.6 * t - 4.905 * t * t + 0.02 * Math.sin(i * i));

export default function FitExample(): ReactElement {
  const { data: fit } = useFit({ x: time, y: height, model: polynomial(2) });
  const g = fit && `${(-2 * fit.parameters.c2).toFixed(2)} ± ${(2 * fit.errors.c2).toFixed(2)}`;

  return (
    <Plot
      height={300}
      legend
      xAxis={{ label: 'Time', unit: 's' }}
      yAxis={{ label: 'Height', unit: 'm' }}
    >
      <Points x={time} y={height} label="Simulated" />
      <FunctionCurve f={fit?.predict} label={g && `g = ${g} m/s²`} />
    </Plot>
  );
}
