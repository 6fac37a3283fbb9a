import { FunctionCurve, Plot, Points } from 'graticule/components';
import { addNoise, defineModel, formatMeasurement, linspace } from 'graticule/core';
import { useFit } from 'graticule/hooks';
import type { ReactElement } from 'react';

const decay = defineModel({
  name: 'decay',
  parameters: ['scale', 'lambda', 'offset'],
  f: (x, { scale, lambda, offset }) => scale * Math.exp(-lambda * x) + offset,
  derivatives(x, { scale, lambda }) {
    const fall = Math.exp(-lambda * x);
    return { scale: fall, lambda: -x * scale * fall, offset: 1 };
  },
  linear: ['scale', 'offset'],
  guess: ({ x }) => ({ lambda: 3 / (x[x.length - 1] - x[0]) }),
});

const x = linspace(0, 10, 50);
const y = addNoise(
  x.map((at) => 5 * Math.exp(-0.6 * at) + 1),
  { sigma: 0.1 },
);

export default function ModelExample(): ReactElement {
  const { data: fit } = useFit({ x, y, model: decay() });
  const label = fit && `λ = ${formatMeasurement(fit.parameters.lambda, fit.errors.lambda)}`;

  return (
    <Plot height={240} legend>
      <Points x={x} y={y} label="Simulated" />
      <FunctionCurve f={fit?.predict} label={label} />
    </Plot>
  );
}
