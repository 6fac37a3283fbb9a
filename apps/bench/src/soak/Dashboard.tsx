import { Line, Plot } from '@graticule/components';
import type { Store } from '@graticule/core';
import type { ReactElement } from 'react';
import { CHANNELS } from './signals';

const TIME_AXIS = { label: 'Time', unit: 's' };

export function Dashboard({ store, onDraw }: { store: Store; onDraw: () => void }): ReactElement {
  const time = store.column('time');
  const frame = { width: 620, height: 340, onDraw };
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap' }}>
      <Plot {...frame} title="Channels" xAxis={TIME_AXIS}>
        {Array.from({ length: CHANNELS }, (_, channel) => (
          <Line key={channel} x={time} y={store.column(`channel${channel}`)} strokeWidth={1} />
        ))}
      </Plot>
      <Plot {...frame} title="Equation" xAxis={TIME_AXIS}>
        <Line x={time} y={store.column('difference')} strokeWidth={1} />
      </Plot>
      <Plot {...frame} title="Spectrum" yAxis={{ scale: 'log' }}>
        <Line x={store.column('spectrum.frequency')} y={store.column('spectrum')} />
      </Plot>
      <Plot {...frame} title="Fit" xAxis={TIME_AXIS}>
        <Line x={time} y={store.column('channel0')} strokeWidth={1} />
        <Line x={time} y={store.column('fit')} strokeWidth={1} />
      </Plot>
    </div>
  );
}
