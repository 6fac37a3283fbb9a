import { Line, Plot } from 'graticule/components';
import { Column } from 'graticule/core';
import type { ReactElement } from 'react';

// A million simulated samples, with one spike and one missing value.
const samples = new Float64Array(1_000_000).map(
  (_, i) => Math.sin(i / 40_000) + 0.1 * Math.sin(i ** 2.1),
);
samples[412_345] = 2.5;
samples[700_000] = NaN;
const signal = new Column(samples, { name: 'Signal', unit: 'V', copy: false });

export default function MillionExample(): ReactElement {
  return (
    <Plot height={280} grid xAxis={{ label: 'Sample' }}>
      <Line y={signal} strokeWidth={1} />
    </Plot>
  );
}
