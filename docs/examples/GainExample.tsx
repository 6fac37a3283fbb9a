import { Line, Plot } from 'graticule/components';
import { definePassFilter, passFilter, tabulate } from 'graticule/core';
import type { ReactElement } from 'react';

const butterworthHighPass = definePassFilter({
  name: 'butterworthHighPass',
  inputs: {
    cutoff: { kind: 'scalar', label: 'Cutoff', min: 0 },
    order: { kind: 'scalar', label: 'Order', default: 4, min: 1, integer: true },
  },
  gain: (frequency, { cutoff, order }) => 1 / Math.sqrt(1 + (cutoff / frequency) ** (2 * order)),
});

const drifting = tabulate(500, (row) => 4 + 2 * Math.sin(row / 70) + Math.sin(row / 3));
const steady = passFilter(drifting, butterworthHighPass({ cutoff: 0.015 }));

export default function GainExample(): ReactElement {
  return (
    <Plot height={240} legend>
      <Line y={drifting} label="Drifting" />
      <Line y={steady} label="High-passed" />
    </Plot>
  );
}
