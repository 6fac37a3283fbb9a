import { contourBands, contours as traceContours, tabulateGrid } from '@graticule/core';
import { contours as d3Contours } from 'd3-contour';
import { allocatedBy } from '../held-memory';
import { compare, installed, printMemory } from '../report';
import { time } from '../timing';

const SIDE = 1000;
const LEVELS = Array.from({ length: 16 }, (_, i) => (i - 7.5) / 5);

/** Hills and hollows that die away towards the edges, so that every line is closed. */
function landscape(x: number, y: number): number {
  const envelope = Math.sin((Math.PI * x) / (SIDE - 1)) * Math.sin((Math.PI * y) / (SIDE - 1));
  return envelope * (Math.sin(x / 31) * Math.cos(y / 23) + Math.sin((x + 2 * y) / 97));
}

function lengthOf(line: ArrayLike<number>): number {
  let length = 0;
  for (let at = 2; at < line.length; at += 2) {
    length += Math.sqrt((line[at] - line[at - 2]) ** 2 + (line[at + 1] - line[at - 1]) ** 2);
  }
  return length;
}

/** d3 also draws a frame around the grid at each level below 0, which is left out of the sum. */
function lengthWithD3(values: number[]): number {
  const rings = d3Contours()
    .size([SIDE, SIDE])
    .thresholds(LEVELS)(values)
    .flatMap(({ coordinates }) => coordinates.flat());
  let length = 0;
  for (const ring of rings) {
    if (ring.some(([x]) => x === 0)) continue;
    for (let at = 1; at < ring.length; at++) {
      const [[x0, y0], [x1, y1]] = [ring[at - 1], ring[at]];
      length += Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    }
  }
  return length;
}

export async function contours(): Promise<void> {
  const grid = tabulateGrid({ width: SIDE, height: SIDE }, landscape);
  const asArray = Array.from(grid.values);
  const totalLength = (lines: Float64Array[]): number =>
    lines.reduce((sum, line) => sum + lengthOf(line), 0);

  const d3 = await time(() => lengthWithD3(asArray));
  const peer = { ...d3, name: installed('d3-contour', 'd3-contour') };
  const ofLines = await time(() =>
    totalLength(traceContours(grid, LEVELS).flatMap(({ lines }) => lines)),
  );
  // The two resolve saddles differently.
  compare('16 contour levels on 1000 × 1000', peer, ofLines, 3, 1e-4);

  // Each line bounds two bands, and the frame one.
  const frame = 4 * (SIDE - 1);
  const ofBands = await time(
    () => (totalLength(contourBands(grid, LEVELS).flatMap(({ rings }) => rings)) - frame) / 2,
  );
  compare('Their filled bands', peer, ofBands, 3, 1e-4);

  const bytes = await allocatedBy(() => traceContours(grid, LEVELS));
  printMemory('Those contours, over the grid', bytes, grid.values.byteLength, 1);
}
