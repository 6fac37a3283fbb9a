import { median } from '../stats/quantile';

export const LOSSES = ['squares', 'huber', 'lp'] as const;

export interface LossOptions {
  /** What is summed over the residuals. `huber` and `lp` give outliers less say. Default `squares`. */
  loss?: (typeof LOSSES)[number];
  /** For `huber`: where it turns from squares to lengths, in standard deviations. Default 1.345. */
  threshold?: number;
  /** For `lp`: the power of |residual|, from 1 to 2. Default 1.1. */
  p?: number;
}

const NORMAL_QUARTILE = 0.674_489_750_196_081_7;
/** Lp's weight is infinite at a residual of 0, so it is held level below this many deviations. */
const LEAST_LP_RESIDUAL = 1e-6;
/** The half width, in deviations, of the difference that estimates the mean slope of ψ. */
const SLOPE_STEP = 0.25;

/** A robust loss ρ, as the weight ψ(z)/z of a residual z in units of σ, where ψ = ρ′. */
export class RobustLoss {
  readonly #options: LossOptions;
  readonly #weights: Float64Array;
  readonly #isAbsolute: boolean;

  constructor(options: LossOptions, weights: Float64Array, isAbsolute: boolean) {
    this.#options = options;
    this.#weights = weights;
    this.#isAbsolute = isAbsolute;
  }

  /** The weights for the next round of least squares. */
  reweigh(residuals: Float64Array): Float64Array {
    const { scores } = this.#standardize(residuals);
    return scores.map((score, row) => this.#weights[row] * this.#weightOf(score));
  }

  /** What takes the place of χ²/ν in the covariance of an M-estimate: σ²·mean(ψ²)/mean(ψ′)². */
  varianceFactor(residuals: Float64Array, dof: number): number {
    const { scores, scale } = this.#standardize(residuals);
    const influence = (score: number): number => score * this.#weightOf(score);
    let squares = 0;
    let slopes = 0;
    for (const score of scores) {
      squares += influence(score) ** 2;
      slopes += (influence(score + SLOPE_STEP) - influence(score - SLOPE_STEP)) / (2 * SLOPE_STEP);
    }
    return (scale ** 2 * squares) / dof / (slopes / scores.length) ** 2;
  }

  /** Without given errors, σ is judged from the median residual. */
  #standardize(residuals: Float64Array): { scores: Float64Array; scale: number } {
    const weighted = residuals.map((residual, row) => residual * Math.sqrt(this.#weights[row]));
    const sizes = weighted.map(Math.abs);
    const least = 1e-14 * sizes.reduce((largest, size) => Math.max(largest, size), 0);
    const scale = this.#isAbsolute ? 1 : Math.max(median(sizes) / NORMAL_QUARTILE, least, 1e-150);
    return { scores: weighted.map((residual) => residual / scale), scale };
  }

  #weightOf(score: number): number {
    const { loss, threshold = 1.345, p = 1.1 } = this.#options;
    const size = Math.abs(score);
    return loss === 'huber'
      ? Math.min(1, threshold / size)
      : Math.max(size, LEAST_LP_RESIDUAL) ** (p - 2);
  }
}
