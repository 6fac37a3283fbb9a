import { FunctionCurve, type Layer, Plot, useLayer } from 'graticule/components';
import { type ReactElement, useMemo } from 'react';

function Threshold({ level }: { level: number }): null {
  const layer = useMemo(
    (): Layer => ({
      paint({ painter, frame, y, color }) {
        const row = y.toPixel(level);
        painter.rectangles([frame.left, frame.top, frame.width, row - frame.top], {
          color,
          opacity: 0.12,
        });
        painter.polyline([frame.left, row, frame.left + frame.width, row], { color, width: 1.5 });
        painter.text('Too hot', frame.left + 10, row - 6, { color });
      },
    }),
    [level],
  );
  useLayer(layer);
  return null;
}

export default function LayerExample(): ReactElement {
  return (
    <Plot
      height={260}
      xAxis={{ label: 'Time', unit: 'min' }}
      yAxis={{ label: 'Temperature', unit: '°C' }}
    >
      <FunctionCurve f={(t) => 90 - 70 * Math.exp(-t / 8)} xRange={[0, 30]} />
      <Threshold level={75} />
    </Plot>
  );
}
