import { FunctionCurve, Plot, Points } from 'graticule/components';
import { linspace, polynomial } from 'graticule/core';
import { useFit } from 'graticule/hooks';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';

function Peak({ x, y }: { x: number[]; y: number[] }): ReactElement {
  const { data: fit } = useFit({ x, y, model: polynomial(2) });
  return (
    <Plot xAxis={{ label: 'Energy', unit: 'keV' }} legend>
      <Points x={x} y={y} label="Counts" />
      {fit && <FunctionCurve f={fit.predict} label={`Peak of ${fit.predict(0).toFixed(3)}`} />}
    </Plot>
  );
}

// Enough points for the fit to go to the worker.
const x = Array.from(linspace(-3, 3, 60_000));
const y = x.map((energy) => 42 - energy * energy);
createRoot(document.body.appendChild(document.createElement('div'))).render(<Peak x={x} y={y} />);
