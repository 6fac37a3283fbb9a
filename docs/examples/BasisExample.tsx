import { FunctionCurve, Plot, Points } from 'graticule/components';
import { addNoise, defineLinearModel, linspace } from 'graticule/core';
import { useFit } from 'graticule/hooks';
import type { ReactElement } from 'react';

const powers = defineLinearModel({
  name: 'powers',
  inputs: { order: { kind: 'scalar', label: 'Order', default: 2, min: 0, integer: true } },
  basis: ({ order }) => Array.from({ length: order + 1 }, (_, n) => (x: number) => x ** n),
});

const x = linspace(-2, 2, 40);
const y = addNoise(
  x.map((at) => at ** 3 - 2 * at),
  { sigma: 0.3 },
);

export default function BasisExample(): ReactElement {
  const { data: fit } = useFit({ x, y, sigma: 0.3, model: powers({ order: 3 }) });

  return (
    <Plot height={240} legend>
      <Points x={x} y={y} label="Simulated" />
      <FunctionCurve f={fit?.predict} label={fit && `χ²/ν = ${fit.reducedChiSquared.toFixed(2)}`} />
    </Plot>
  );
}
