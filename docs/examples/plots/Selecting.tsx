import { Line, Plot, type Range, Span } from 'graticule/components';
import { linspace, mean } from 'graticule/core';
import { type ReactElement, useState } from 'react';

const time = linspace(0, 10, 201);
const signal = time.map((t) => Math.tanh(t - 4) + 0.2 * Math.sin(9 * t));

export default function Selecting(): ReactElement {
  const [range, setRange] = useState<Range>([6, 9]);
  const level = mean(signal.filter((_, row) => time[row] >= range[0] && time[row] <= range[1]));
  return (
    <Plot
      height={260}
      title="Drag to choose a range"
      yAxis={{ margin: 0.15 }}
      dragMode="select"
      onSelect={({ x }) => setRange(x ?? range)}
    >
      <Span x={range} text={`Mean ${level.toFixed(3)}`} />
      <Line x={time} y={signal} />
    </Plot>
  );
}
