import { Band, Line, Plot, Series } from 'graticule/components';
import { linspace } from 'graticule/core';
import type { ReactElement } from 'react';

const hours = linspace(0, 20, 81);
const times = Array.from(hours, (hour) => new Date(Date.UTC(2024, 2, 30, 15) + hour * 3_600_000));

export default function TimeAndTemperature(): ReactElement {
  return (
    <Plot
      height={260}
      xAxis={{ timeZone: 'Europe/Berlin' }}
      yAxis={{
        label: 'Temperature',
        unit: 'K',
        secondary: { unit: '°C', f: (kelvin) => kelvin - 273.15 },
      }}
    >
      <Series x={times} y={hours.map((hour) => 279 + 7 * Math.cos((hour * Math.PI) / 12))}>
        <Band yError={0.8} />
        <Line />
      </Series>
    </Plot>
  );
}
