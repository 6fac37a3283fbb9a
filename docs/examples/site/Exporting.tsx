import { Line, Plot, type PlotHandle } from 'graticule/components';
import { linspace } from 'graticule/core';
import { type ReactElement, useRef, useState } from 'react';

const time = linspace(0, 10, 201);
const angle = time.map((t) => Math.exp(-t / 4) * Math.cos(4 * t));

export default function Exporting(): ReactElement {
  const plot = useRef<PlotHandle>(null);
  const [text, setText] = useState('');

  async function show(format: 'toSVG' | 'toCSV'): Promise<void> {
    setText((await plot.current?.[format]()) ?? '');
  }

  return (
    <>
      <Plot ref={plot} height={240} xAxis={{ label: 'Time', unit: 's' }}>
        <Line x={time} y={angle} label="Angle" />
      </Plot>
      <button onClick={() => void show('toSVG')}>Show the SVG</button>
      <button onClick={() => void show('toCSV')}>Show the data in view</button>
      {text && <textarea aria-label="Exported text" readOnly rows={5} cols={80} value={text} />}
    </>
  );
}
