import { Line, Plot } from 'graticule/components';
import { definePlugin, linspace } from 'graticule/core';
import { usePlugin } from 'graticule/hooks';
import { type ReactElement, useState } from 'react';

const clipPlugin = definePlugin({
  name: 'clip',
  inputs: {
    signal: { kind: 'vector' },
    limit: { kind: 'scalar', label: 'Limit', default: 1, min: 0 },
  },
  outputs: { clipped: { kind: 'vector', paired: true } },
  compute: ({ signal, limit }) => ({
    clipped: signal.map((value) => Math.max(-limit, Math.min(limit, value))),
  }),
});

const signal = linspace(0, 20, 400).map(Math.sin);

export default function PluginExample(): ReactElement {
  const [limit, setLimit] = useState(0.6);
  const { data } = usePlugin(clipPlugin, { signal, limit });

  return (
    <div style={{ width: '100%' }}>
      <label>
        Limit{' '}
        <input
          type="range"
          max={1}
          step={0.01}
          value={limit}
          onChange={({ target }) => setLimit(target.valueAsNumber)}
        />
      </label>
      <Plot height={240} legend>
        <Line y={signal} label="Signal" strokeWidth={1} />
        <Line y={data?.clipped} label="Clipped" strokeWidth={2.5} />
      </Plot>
    </div>
  );
}
