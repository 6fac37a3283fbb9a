import { FunctionCurve, Plot, PointLabels, Points, Series } from 'graticule/components';
import type { ReactElement } from 'react';

const steps = [1, 2, 3, 4, 5, 6, 7];
const angles = steps.map((step) => (step * Math.PI) / 4);

export default function SineAndCosine(): ReactElement {
  return (
    <Plot
      height={300}
      legend
      xAxis={{ label: '$\\varphi$', unit: 'rad', range: [0, 2 * Math.PI] }}
      yAxis={{ margin: 0.15 }}
    >
      <FunctionCurve f={Math.sin} label="$\sin\varphi$" />
      <FunctionCurve f="cos(x)" label="$\cos\varphi$" dash="dashed" />
      <Series x={angles} y={angles.map(Math.sin)} label="$\sin\varphi$">
        <Points />
        <PointLabels text={steps.map((step) => `${45 * step}°`)} />
      </Series>
      <Series x={angles} y={angles.map(Math.cos)} label="$\cos\varphi$">
        <Points shape="square" fill="background" />
        <PointLabels text={angles.map((angle) => `$${Math.round(100 * Math.cos(angle)) / 100}$`)} />
      </Series>
    </Plot>
  );
}
