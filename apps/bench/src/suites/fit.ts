import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { fitPeak, makePeak, type Peak, PEAK_START } from '../peak-input';
import { timePython } from '../python';
import { compare, installed } from '../report';
import { sum, time } from '../timing';
import { fitMemory } from './fit-memory';

const WORK = 'Gaussian fit, 100,000 points';
const AGREEMENT = 1e-6;
const DEFAULT_ITERATIONS = 100;

function withPeer(peak: Peak, maxIterations: number): number {
  const model =
    ([a, m, s, c]: number[]) =>
    (x: number) =>
      a * Math.exp(-((x - m) ** 2) / (2 * s * s)) + c;
  // With its default step of 0.1, its differences are too coarse to reach the minimum.
  const options = { initialValues: Object.values(PEAK_START), gradientDifference: 1e-6 };
  return sum(levenbergMarquardt(peak, model, { ...options, maxIterations }).parameterValues);
}

/** The peer stops only at a χ² near 0, so on noisy data it makes all the iterations that it may. */
function fewestIterations(peak: Peak, answer: number): number {
  for (let count = 1; count < DEFAULT_ITERATIONS; count++) {
    if (Math.abs(withPeer(peak, count) / answer - 1) < AGREEMENT) return count;
  }
  return DEFAULT_ITERATIONS;
}

export async function fit(): Promise<void> {
  const peak = makePeak(100_000);
  const ours = await time(() => fitPeak(peak));
  const name = installed('ml-levenberg-marquardt', 'ml-levenberg-marquardt');
  const asItComes = await time(() => withPeer(peak, DEFAULT_ITERATIONS));
  compare(WORK, { ...asItComes, name }, ours, 10, AGREEMENT);

  const fewest = fewestIterations(peak, ours.checksum);
  const stopped = await time(() => withPeer(peak, fewest));
  compare(
    `The same, with the peer stopped at ${fewest} steps`,
    { ...stopped, name },
    ours,
    undefined,
    AGREEMENT,
  );

  const numbers = Float64Array.from([...Object.values(PEAK_START), ...peak.x, ...peak.y]);
  compare(WORK, timePython('SciPy', 'curve_fit', numbers), ours, undefined, AGREEMENT);
  fitMemory();
}
