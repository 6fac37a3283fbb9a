import { Bars, Plot } from 'graticule/components';
import type { ReactElement } from 'react';

const detectors = ['North', 'East', 'South', 'West'];

export default function StackedBars(): ReactElement {
  return (
    <Plot height={260} legend grid="y" yAxis={{ label: 'Events' }}>
      <Bars x={detectors} y={[120, 95, 143, 88]} stack="measured" label="Muons" />
      <Bars x={detectors} y={[45, 61, 38, 52]} stack="measured" label="Electrons" />
      <Bars x={detectors} y={[170, 150, 175, 150]} hatch="cross" label="Expected" />
    </Plot>
  );
}
