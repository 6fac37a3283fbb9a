import { Line, Plot } from 'graticule/components';
import { type Binding, createStore, type FrameRange, openSource } from 'graticule/core';
import { StoreProvider, useColumn } from 'graticule/hooks';
import { type ReactElement, useEffect, useState } from 'react';

// A simulated dirfile of 5,000 frames. A URL or a dropped folder opens in the same way.
const flight = {
  format: `
    time RAW FLOAT64 1
    time/units STRING s
    adc RAW INT16 20
    gyro LINCOM adc 0.01 0
    gyro/units STRING °/s`,
  time: Float64Array.from({ length: 5000 }, (_, frame) => frame / 5),
  adc: Int16Array.from(
    { length: 100_000 },
    (_, i) => 300 * Math.sin(i / 4000) + 90 * Math.sin(i / 9),
  ),
};

const RANGES: Record<string, FrameRange> = {
  'All frames': {},
  'The last 50': { last: 50 },
  'Means of 25': { skip: 25, boxcar: true },
};

const store = createStore();
let opening: Promise<Binding[]> | undefined;

async function bindFields(): Promise<Binding[]> {
  const source = await openSource(flight);
  return ['time', 'gyro'].map((field) => store.bind(field, source, field));
}

function Count(): ReactElement {
  return <span> {useColumn('gyro').length} samples</span>;
}

export default function DirfileExample(): ReactElement {
  const [bindings, setBindings] = useState<Binding[]>();
  useEffect(() => {
    opening ??= bindFields();
    void opening.then(setBindings);
  }, []);
  if (!bindings) return <p>Opening…</p>;

  return (
    <StoreProvider store={store}>
      <div style={{ width: '100%' }}>
        <select
          aria-label="Range"
          onChange={({ target }) => {
            for (const binding of bindings) binding.setRange(RANGES[target.value]);
          }}
        >
          {Object.keys(RANGES).map((title) => (
            <option key={title}>{title}</option>
          ))}
        </select>
        <Count />
        <Plot height={260}>
          <Line x="time" y="gyro" strokeWidth={1} />
        </Plot>
      </div>
    </StoreProvider>
  );
}
