import { FunctionCurve, Plot } from 'graticule/components';
import type { ReactElement } from 'react';

// These would usually be in a stylesheet, on any element above the plots.
const oscilloscope = {
  colorScheme: 'dark',
  '--graticule-background': '#0b1a14',
  '--graticule-foreground': '#b8f5d0',
  '--graticule-grid': '#1f4433',
  '--graticule-series-1': '#ffe14d',
  '--graticule-series-2': '#4de1ff',
  '--graticule-font-family': 'ui-monospace, monospace',
};

export default function Themed(): ReactElement {
  return (
    <div style={oscilloscope}>
      <Plot height={280} grid legend xAxis={{ label: 'Time', unit: 'ms', range: [0, 20] }}>
        <FunctionCurve f="exp(-x / 8) * sin(2 * x)" label="Channel 1" />
        <FunctionCurve f="0.4 * sign(sin(x))" label="Channel 2" />
      </Plot>
    </div>
  );
}
