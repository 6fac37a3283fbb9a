import { Annotation, Arrow, FunctionCurve, Plot, ReferenceLine, Span } from 'graticule/components';
import type { ReactElement } from 'react';

export default function Notes(): ReactElement {
  return (
    <Plot height={280} xAxis={{ label: '$\\omega/\\omega_0$' }} yAxis={{ label: 'Response' }}>
      <Span x={[0, 0.4]} text="Stiff" />
      <FunctionCurve f="1 / (1 - x^2)" xRange={[0, 2]} />
      <ReferenceLine x={1} text="Resonance" />
      <Annotation x={1.6} y={4} text="$\frac{1}{1 - \omega^2/\omega_0^2}$" />
      <Arrow from={{ x: 1.5, y: -4 }} to={{ x: 1.22, y: -2.4 }} text="Out of phase" />
    </Plot>
  );
}
