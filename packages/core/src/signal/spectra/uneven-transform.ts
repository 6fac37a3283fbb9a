import { RealFft, transformSize } from '../real-fft';

/** In cells: the variance of the Gaussian that a point is spread into, and how far it reaches. */
const VARIANCE = 2.8;
const REACH = 14;

/**
 * Σⱼ weightⱼ·exp(2πi·k·turnⱼ) for k from 1 to `count`, as real and imaginary parts, to about 1e-12
 * of Σ|weight|. Each point is spread as a Gaussian over an even grid, the grid is transformed, and
 * the Gaussian's own transform is divided out. No turn is negative.
 */
export function harmonicSums(
  where: string,
  turns: Float64Array,
  weights: Float64Array,
  count: number,
): Float64Array {
  const size = transformSize(where, Math.max(64, 4 * count));
  const fft = new RealFft(size);
  const { input, output } = fft;
  const bell = new Float64Array(2 * REACH + 1).map((_, i) =>
    Math.exp((-0.5 * (i - REACH) ** 2) / VARIANCE),
  );

  for (let j = 0; j < turns.length; j++) {
    const position = (turns[j] % 1) * size;
    const cell = Math.round(position);
    const offset = position - cell;
    // exp(−(d − offset)²/2v) is bell(d) times a factor that grows by one ratio from cell to cell.
    const ratio = Math.exp(offset / VARIANCE);
    let factor = weights[j] * Math.exp((-offset * (offset / 2 + REACH)) / VARIANCE);
    for (let i = 0; i < bell.length; i++) {
      input[(cell - REACH + i) & (size - 1)] += factor * bell[i];
      factor *= ratio;
    }
  }
  fft.transform();

  const sums = new Float64Array(2 * count);
  const area = Math.sqrt(2 * Math.PI * VARIANCE);
  for (let k = 1; k <= count; k++) {
    const scale = Math.exp(2 * VARIANCE * ((Math.PI * k) / size) ** 2) / area;
    sums[2 * k - 2] = scale * output[2 * k];
    sums[2 * k - 1] = -scale * output[2 * k + 1];
  }
  return sums;
}

/** Σⱼ weightⱼ·exp(2πi·f·timeⱼ) for each frequency f, term by term. */
export function directSums(
  times: Float64Array,
  weights: Float64Array,
  frequencies: Float64Array,
): Float64Array {
  const sums = new Float64Array(2 * frequencies.length);
  for (const [k, frequency] of frequencies.entries()) {
    for (let j = 0; j < times.length; j++) {
      const angle = 2 * Math.PI * frequency * times[j];
      sums[2 * k] += weights[j] * Math.cos(angle);
      sums[2 * k + 1] += weights[j] * Math.sin(angle);
    }
  }
  return sums;
}
