import { Line, Plot } from 'graticule/components';
import { addNoise, linspace, lowPass } from 'graticule/core';
import { usePlugin } from 'graticule/hooks';
import { type ReactElement, useState } from 'react';

// Simulated at 1 kHz: a pulse on a ramp, under mains hum and noise.
const time = linspace(0, 1, 1001);
const pulse = (t: number): number => t + Math.exp(-(((t - 0.4) / 0.05) ** 2));
const hum = (t: number): number => 0.3 * Math.sin(2 * Math.PI * 50 * t);
const volts = addNoise(
  time.map((t) => pulse(t) + hum(t)),
  { sigma: 0.03 },
);

export default function FilterExample(): ReactElement {
  const [cutoff, setCutoff] = useState(20);
  const { data } = usePlugin(lowPass, { values: volts, cutoff, sampleRate: 1000 });

  return (
    <div style={{ width: '100%' }}>
      <label>
        Cutoff{' '}
        <input
          type="range"
          min={1}
          max={100}
          value={cutoff}
          onChange={({ target }) => setCutoff(target.valueAsNumber)}
        />
      </label>
      <Plot
        height={280}
        legend
        xAxis={{ label: 'Time', unit: 's' }}
        yAxis={{ label: 'Signal', unit: 'V' }}
      >
        <Line x={time} y={volts} label="Simulated" strokeWidth={1} />
        <Line x={time} y={data?.values} label={data && `Below ${cutoff} Hz`} strokeWidth={2.5} />
      </Plot>
    </div>
  );
}
