import { Line, Plot, type View } from '@graticule/components';
import { Column } from '@graticule/core';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { type Contestant, HEIGHT, type LineData, WIDTH } from './contestant';

export function graticule(host: HTMLElement, data: LineData): Contestant {
  const root = createRoot(host);
  const x = new Column(data.x.subarray(0, data.length), { copy: false });
  const y = new Column(data.y.subarray(0, data.length), { copy: false });

  function render(view: View): void {
    flushSync(() =>
      root.render(
        <Plot width={WIDTH} height={HEIGHT} grid view={view}>
          <Line x={x} y={y} strokeWidth={1} />
        </Plot>,
      ),
    );
  }

  return {
    draw: () => render({}),
    zoom: (min, max) => render({ x: [min, max] }),
    growTo(length) {
      x.append(data.x.subarray(x.length, length));
      y.append(data.y.subarray(y.length, length));
    },
  };
}
