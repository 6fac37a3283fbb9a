import { Line, Plot } from 'graticule/components';
import { useSource } from 'graticule/hooks';
import { type ReactElement, useState } from 'react';

/** Stands in for a serial port, or for the body of a response. */
function simulatedLogger(): ReadableStream<string> {
  let row = 0;
  return new ReadableStream({
    start: (controller) => controller.enqueue('time (s),pressure (hPa)\n'),
    async pull(controller) {
      await new Promise((resolve) => setTimeout(resolve, 40));
      const pressure = 1013 + Math.sin(row / 20) + 0.2 * Math.random();
      controller.enqueue(`${row++ / 25},${pressure.toFixed(2)}\n`);
    },
  });
}

export default function StreamExample(): ReactElement {
  const [stream] = useState(simulatedLogger);
  const [paused, setPaused] = useState(false);
  const { data: source, frameCount } = useSource(stream, { follow: true, paused, maxLength: 250 });

  return (
    <div style={{ width: '100%' }}>
      <button type="button" onClick={() => setPaused(!paused)}>
        {paused ? 'Resume' : 'Pause'}
      </button>
      <span> {frameCount} simulated rows</span>
      <Plot height={260}>
        {source && <Line x={source.column('time')} y={source.column('pressure')} />}
      </Plot>
    </div>
  );
}
