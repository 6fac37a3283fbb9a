import { describe } from '../../errors/describe';
import type { FileView } from '../bytes/file-view';
import { decodeLines } from '../text/rows/line-ends';
import { wrongAt } from './specification';
import { parseLiteral } from './tokens';

/** The function that joins a table's points with straight lines, and carries the outer two on. */
export async function readLookUpTable(
  file: FileView,
  signal: AbortSignal | undefined,
): Promise<(x: number) => number> {
  const lines = decodeLines(await file.read(0, file.size, { signal }), 'utf-8');
  const points = lines.flatMap((line, index) => {
    const text = line.replace(/#.*/, '').trim();
    if (text === '') return [];
    const [x, y] = text.split(/\s+/).map((token) => parseLiteral(token, false));
    if (x && y?.imaginary === 0) return [{ x: x.real, y: y.real }];
    throw wrongAt(`${file.name}, line ${index + 1}`, `${describe(text)} is not two real numbers`);
  });
  if (points.length < 2) throw wrongAt(file.name, 'a look-up table needs two points or more');
  points.sort((a, b) => a.x - b.x);

  return (x) => {
    let low = 0;
    let high = points.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (points[middle].x <= x) low = middle;
      else high = middle;
    }
    const from = points[low];
    const to = points[high];
    return from.y + ((to.y - from.y) / (to.x - from.x)) * (x - from.x);
  };
}
