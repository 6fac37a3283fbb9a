import { Line, Plot } from 'graticule/components';
import { addNoise, linspace, lockIn } from 'graticule/core';
import type { ReactElement } from 'react';

// Simulated at 2 kHz: an absorption line in a beam that is chopped at 137 Hz, in noise.
const time = linspace(0, 10, 20_001);
const reference = time.map((t) => Math.sin(2 * Math.PI * 137 * t));
const beam = (t: number): number => 1 - 0.7 / (1 + ((t - 6) / 0.6) ** 2);
const detector = addNoise(
  time.map((t, row) => beam(t) * reference[row]),
  { sigma: 0.5 },
);

const { amplitude } = lockIn(detector, { reference, cutoff: 1, sampleRate: 2000 });

export default function LockInExample(): ReactElement {
  return (
    <Plot
      height={280}
      legend
      xAxis={{ label: 'Time', unit: 's' }}
      yAxis={{ label: 'Signal', unit: 'V' }}
    >
      <Line x={time} y={detector} label="Detector" strokeWidth={1} />
      <Line x={time} y={amplitude} label="Locked in" strokeWidth={2.5} />
    </Plot>
  );
}
