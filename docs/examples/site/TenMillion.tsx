import { Line, Plot } from 'graticule/components';
import { Column, tabulate } from 'graticule/core';
import { type ReactElement, useEffect, useState } from 'react';

const LENGTH = 10_000_000;
const signal = new Column([], { name: 'Signal', unit: 'V', maxLength: LENGTH });

/** Simulated: a drift, bursts of a fast tone, noise, and now and then a spike of one sample. */
function sampleAt(row: number): number {
  if (row % 1_700_000 === 900_000) return 2.6;
  const burst = Math.max(0, Math.sin(row / 370_000)) ** 4 * Math.sin(row / 40);
  return Math.sin(row / 610_000) + 0.7 * burst + 0.16 * (Math.random() - 0.5);
}

function acquire(count: number): void {
  const next = signal.offset + signal.length;
  signal.append(tabulate(count, (i) => sampleAt(next + i)));
}

export default function TenMillion(): ReactElement {
  const [isPaused, setPaused] = useState(false);

  useEffect(() => {
    if (isPaused) return undefined;
    // The window fills in large steps, which keep the page responsive, and then rolls.
    const timer = setInterval(() => acquire(signal.length < LENGTH ? 500_000 : 4000), 33);
    return () => clearInterval(timer);
  }, [isPaused]);

  return (
    <>
      <Plot height={320} grid xAxis={{ label: 'Sample' }}>
        <Line y={signal} strokeWidth={1} />
      </Plot>
      <button onClick={() => setPaused(!isPaused)}>{isPaused ? 'Resume' : 'Pause'}</button> Ten
      million simulated samples. Drag to zoom in on a spike, and double-click to come back.
    </>
  );
}
