import { type Column, extremes } from '@graticule/core';
import { type ReactElement, useMemo } from 'react';
import { usePolled } from '../use-polled';

const WIDTH = 48;
const HEIGHT = 16;

/** Through the least and the greatest value under each pixel, which the column's pyramid has ready. */
function pathOf(column: Column): string {
  const { min, max } = extremes(column);
  const count = Math.min(WIDTH, column.length);
  // Halved, so that a span such as -1e308…1e308 does not overflow.
  const span = max / 2 - min / 2;
  const yOf = (value: number): string =>
    (1 + (HEIGHT - 2) * (span > 0 ? (max / 2 - value / 2) / span : 0.5)).toFixed(1);
  const edge = (index: number): number => Math.floor((index * column.length) / count);

  let path = '';
  let command = 'M';
  for (let index = 0; index < count; index++) {
    const part = extremes(column, edge(index), edge(index + 1));
    const x = (((index + 0.5) * WIDTH) / count).toFixed(1);
    const hasValues = part.min <= part.max;
    if (hasValues) path += `${command}${x} ${yOf(part.min)}V${yOf(part.max)}`;
    command = hasValues ? 'L' : 'M';
  }
  return path;
}

export function Sparkline({ column }: { column: Column }): ReactElement {
  const version = usePolled(() => column.version);
  const { path } = useMemo(() => ({ version, path: pathOf(column) }), [column, version]);
  return (
    <svg className="graticule-sparkline" width={WIDTH} height={HEIGHT} aria-hidden>
      <path d={path} />
    </svg>
  );
}
