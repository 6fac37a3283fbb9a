import { DataManager, FunctionCurve, Plot, Points } from 'graticule/components';
import { createStore, fitPlugin, gaussian, linspace, polynomial, type Store } from 'graticule/core';
import { useFit, usePlugin } from 'graticule/hooks';
import { type ReactElement, useEffect, useState } from 'react';
import { areaPlugin } from './area-plugin';

// Enough points for a fit to go to the worker.
const x = Array.from(linspace(-3, 3, 60_000));
const parabola = x.map((energy) => 42 - energy * energy);
const peak = x.map((energy) => 7 * Math.exp(-0.5 * ((energy - 1) / 0.25) ** 2) + 2);

function listOf(parameters: Readonly<Record<string, number>> = {}): string {
  const entries = Object.entries(parameters);
  return entries.map(([name, value]) => `${name} ${Number(value.toFixed(6))}`).join(', ');
}

function FitInHook(): ReactElement {
  const { data: fit } = useFit({ x, y: parabola, model: polynomial(2) });
  return (
    <>
      <Plot xAxis={{ label: 'Energy', unit: 'keV' }} legend>
        <Points x={x} y={parabola} label="Counts" />
        {fit && <FunctionCurve f={fit.predict} label={`Peak of ${fit.predict(0).toFixed(3)}`} />}
      </Plot>
      <output>{listOf(fit?.parameters)}</output>
    </>
  );
}

function storeWithPeak(): Store {
  const store = createStore();
  store.addColumn('energy', x);
  store.addColumn('counts', peak);
  return store;
}

function FitInStore(): ReactElement {
  const [store] = useState(storeWithPeak);
  const [parameters, setParameters] = useState<Readonly<Record<string, number>>>();
  useEffect(() => {
    const fit = store.derive('peak', fitPlugin, { x: 'energy', y: 'counts', model: gaussian() });
    void store.settled().then(() => setParameters(fit.result?.parameters));
    return () => store.remove('peak');
  }, [store]);
  return (
    <>
      <output>{listOf(parameters)}</output>
      <DataManager store={store} />
    </>
  );
}

function OwnPlugin(): ReactElement {
  const { data } = usePlugin(areaPlugin, { x: [0, 1, 3], y: [0, 2, 2] });
  return <output>{listOf(data)}</output>;
}

export function App(): ReactElement {
  return (
    <main>
      <FitInHook />
      <FitInStore />
      <OwnPlugin />
    </main>
  );
}
