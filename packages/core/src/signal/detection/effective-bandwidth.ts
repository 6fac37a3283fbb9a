import type { Values } from '../../arrays/column';
import { checkFinite, checkOptionNames, checkPositive } from '../../errors/check';
import { countOf } from '../../errors/describe';
import { mean, stdDev } from '../../stats/moments';
import { completePoints, notEnoughData } from '../samples';

/** The options of `effectiveBandwidth`. */
export interface EffectiveBandwidthOptions {
  /** Above this, the spectrum is white. */
  minFrequency: number;
  /** Of the signal that the spectrum is of. Default 1. */
  sampleRate?: number;
  /** The receiver's constant K in the radiometer equation. Default 1. */
  radiometerConstant?: number;
}

/** What `effectiveBandwidth` gives. */
export interface EffectiveBandwidthResult {
  bandwidth: number;
  /** The mean of the spectrum's white part. */
  whiteNoise: number;
  /** Its standard deviation, σ. */
  sigma: number;
}

/** A radiometer's bandwidth from its spectrum: 2·sampleRate·(K·y₀/σ)², where y₀ is the first value. */
export function effectiveBandwidth(
  frequency: Values,
  values: Values,
  options: EffectiveBandwidthOptions,
): EffectiveBandwidthResult {
  const where = 'effectiveBandwidth';
  checkOptionNames(where, options, ['minFrequency', 'sampleRate', 'radiometerConstant']);
  const { minFrequency, sampleRate = 1, radiometerConstant = 1 } = options;
  checkFinite(where, 'minFrequency', minFrequency);
  checkPositive(where, 'sampleRate', sampleRate);
  checkPositive(where, 'radiometerConstant', radiometerConstant);
  const { x, y } = completePoints(where, { frequency, values });
  const white = y.filter((_, row) => x[row] > minFrequency);
  if (white.length < 2) {
    const found = `${countOf(white.length, 'value')} above minFrequency, ${minFrequency}`;
    throw notEnoughData(where, found, 'at least 2');
  }
  const sigma = stdDev(white);
  const bandwidth = 2 * sampleRate * ((radiometerConstant * y[0]) / sigma) ** 2;
  return { bandwidth, whiteNoise: mean(white), sigma };
}
