import { double } from './sql';

/** One query's share of the bins. */
export interface BinGroup {
  /** The number of its first bin. */
  start: number;
  range: [min: number, max: number];
  /** Leaves out the values at `range[1]`, where those belong to the next group. */
  where: string[];
  /** A value's bin, counted from `start`. */
  index: string;
}

/** Each uneven edge is a comparison in the query's text, which must fit in a URL. */
const MOST_COMPARED = 40;

/** The step from which `linspace` made these edges, if it did and they all differ. */
function evenStepOf(edges: Float64Array): number | undefined {
  const count = edges.length - 1;
  const step = (edges[count] - edges[0]) / count;
  const isEven = edges.every(
    (edge, i) => (i === count || edge === edges[0] + i * step) && !(edge <= edges[i - 1]),
  );
  return isEven && Number.isFinite(step) ? step : undefined;
}

function evenIndex(value: string, low: number, step: number, count: number): string {
  const last = double(count - 1);
  const isPowerOfTwo = step === 2 ** Math.round(Math.log2(step));
  // Then nothing rounds, and above 0 the cast does the work of `floor`.
  if (isPowerOfTwo && Number.isSafeInteger(low / step) && Number.isFinite(1 / step)) {
    const steps = `${value} * ${double(1 / step)}`;
    return `least(${low < 0 ? `floor(${steps})` : steps} - ${double(low / step)}, ${last})`;
  }

  // The nearest edge is found by division, and then decides by comparison.
  const nearest = `floor((${value} - ${double(low)}) / ${double(step)} + 0.5)`;
  const edge = `(${double(low)} + ${nearest} * ${double(step)})`;
  return `least(${nearest} - (${value} < ${edge}), ${last})`;
}

/** How to bin `value` just as `histogram` does: against the edges themselves, the last bin closed. */
export function binGroups(value: string, edges: Float64Array): BinGroup[] {
  const count = edges.length - 1;
  const step = evenStepOf(edges);
  if (step !== undefined) {
    // The server groups by a 16-bit key through a plain array.
    const cast = count <= 2 ** 16 ? 'toUInt16' : 'toUInt32';
    const index = `${cast}(${evenIndex(value, edges[0], step, count)})`;
    return [{ start: 0, range: [edges[0], edges[count]], where: [], index }];
  }

  const groups: BinGroup[] = [];
  for (let start = 0; start < count; start += MOST_COMPARED) {
    const end = Math.min(count, start + MOST_COMPARED);
    const inner = Array.from(edges.subarray(start + 1, end));
    const passed = inner.map((edge) => `(${value} >= ${double(edge)})`);
    groups.push({
      start,
      range: [edges[start], edges[end]],
      where: end < count ? [`${value} < ${double(edges[end])}`] : [],
      // A lone bin's key is not written as 0, which would be read as a column's position.
      index: `toUInt16(${passed.join(' + ') || `isNaN(${value})`})`,
    });
  }
  return groups;
}
