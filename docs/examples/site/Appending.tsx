import { Line, Plot } from 'graticule/components';
import { Column } from 'graticule/core';
import { type ReactElement, useEffect } from 'react';

const level = new Column([0], { name: 'Level', unit: 'mV', maxLength: 500 });

/** Stands in for an instrument, with a random walk. */
function measure(): void {
  level.append(level.get(level.length - 1) + Math.random() - 0.5);
}

export default function Appending(): ReactElement {
  useEffect(() => {
    const timer = setInterval(measure, 20);
    return () => clearInterval(timer);
  }, []);

  return (
    <Plot height={240} xAxis={{ label: 'Sample' }}>
      <Line y={level} />
    </Plot>
  );
}
