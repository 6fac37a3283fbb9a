import { FunctionCurve, Plot, Points } from 'graticule/components';
import { addNoise, gaussian, linspace, polynomial, sumOfModels } from 'graticule/core';
import { useFit } from 'graticule/hooks';
import type { ReactElement } from 'react';

// Simulated: two lines on a falling background.
const line = (energy: number, center: number): number => Math.exp(-(((energy - center) / 25) ** 2));
const energy = linspace(1050, 1450, 120);
const expected = energy.map((at) => 90 * line(at, 1173) + 70 * line(at, 1332) + 150 - at / 10);
const rate = addNoise(expected, { sigma: 4 });

const model = sumOfModels(gaussian(), gaussian(), polynomial(1));

export default function PeakExample(): ReactElement {
  const { data: fit } = useFit({ x: energy, y: rate, sigma: 4, model });
  const band = fit?.predictionBand;

  return (
    <div style={{ width: '100%' }}>
      <Plot
        height={320}
        legend
        xAxis={{ label: 'Energy', unit: 'keV' }}
        yAxis={{ label: 'Rate', unit: '1/s' }}
      >
        <Points x={energy} y={rate} label="Simulated" />
        <FunctionCurve f={fit?.predict} label="Fit" />
        <FunctionCurve f={band && ((x) => band(x).low)} color="gray" label="95% prediction" />
        <FunctionCurve f={band && ((x) => band(x).high)} color="gray" />
      </Plot>
      <pre>{fit?.report()}</pre>
    </div>
  );
}
