import { Line, Plot } from 'graticule/components';
import { gridCoordinates, Matrix, subGrid, tabulateGrid } from 'graticule/core';
import { useMatrix } from 'graticule/hooks';
import type { ReactElement } from 'react';

const shape = { width: 61, height: 61, x0: -3, y0: -3, dx: 0.1, dy: 0.1 };
const beam = new Matrix(tabulateGrid(shape, (x, y) => Math.exp(-x * x - y * y)));

export default function MatrixExample(): ReactElement {
  const grid = useMatrix(beam);
  const row = subGrid(grid, { y: [30, 31] });

  return (
    <div style={{ width: '100%' }}>
      <button type="button" onClick={() => beam.set(45, 30, beam.get(45, 30) + 2)}>
        Heat a pixel
      </button>
      <Plot height={240} xAxis={{ label: 'x', unit: 'mm' }} yAxis={{ label: 'Middle row' }}>
        <Line x={gridCoordinates(row).x} y={row.values} />
      </Plot>
    </div>
  );
}
