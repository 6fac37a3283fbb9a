import { Line, Plot } from 'graticule/components';
import { linspace } from 'graticule/core';
import { useSpectrum } from 'graticule/hooks';
import type { ReactElement } from 'react';

// Simulated: 1 V rms at 125 Hz and 10 mV rms at 250 Hz, in noise, sampled at 1 kHz.
const tone = (hertz: number, t: number): number => Math.SQRT2 * Math.sin(2 * Math.PI * hertz * t);
const volts = linspace(0, 19.999, 20_000).map(
  (t, i) => tone(125, t) + 0.01 * tone(250, t) + 0.02 * Math.sin(i ** 2.5),
);

export default function SpectrumExample(): ReactElement {
  const { data } = useSpectrum(volts, {
    sampleRate: 1000,
    segmentLength: 1024,
    output: 'amplitude',
    unit: 'V',
  });

  return (
    <Plot
      height={300}
      grid
      xAxis={{ label: 'Frequency', unit: data?.frequencyUnit }}
      yAxis={{ label: 'RMS amplitude', unit: data?.unit, scale: 'log' }}
    >
      <Line x={data?.frequency} y={data?.values} />
    </Plot>
  );
}
