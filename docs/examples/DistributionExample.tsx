import { Line, Plot, Points } from 'graticule/components';
import { compile, createStore, histogramPlugin, kdePlugin, linspace } from 'graticule/core';
import { StoreProvider, useScalar } from 'graticule/hooks';
import type { ReactElement } from 'react';

// Simulated: two normal populations, from seeded random numbers.
const draw = compile(
  'srand(7); z = sqrt(-2 * ln(rand())) * cos(2 * pi * rand()); if(u < 0.6, z, 6 + 1.2 * z)',
);

const store = createStore();
store.addColumn('sample', draw.evaluateColumns({ u: linspace(0, 1, 2000) }));
store.derive('bins', histogramPlugin, { values: 'sample', bins: 40, normalize: 'density' });
store.derive('density', kdePlugin, { values: 'sample', bandwidth: 0.3 });

function Distribution(): ReactElement {
  const mean = useScalar('sample.mean').value.toFixed(2);
  const median = useScalar('sample.median').value.toFixed(2);
  return (
    <Plot
      height={300}
      legend
      title={`Mean ${mean}, median ${median}`}
      xAxis={{ label: 'Value' }}
      yAxis={{ label: 'Density' }}
    >
      <Points x="bins.centers" y="bins" label="Histogram" />
      <Line x="density.x" y="density" label="Kernel estimate" />
    </Plot>
  );
}

export default function DistributionExample(): ReactElement {
  return (
    <StoreProvider store={store}>
      <Distribution />
    </StoreProvider>
  );
}
