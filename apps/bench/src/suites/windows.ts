import {
  activityLevel,
  autocorrelation,
  boxcar,
  convolve,
  crossCorrelation,
  lombScargle,
  lowPass,
  movingAverage,
  movingMedian,
  passFilter,
} from '@graticule/core';
import { printGrowth } from '../report';
import { makeNoise } from '../signal';
import { time } from '../timing';

/** Each window is a tenth of the data, so that a cost of samples × width would grow a hundredfold. */
const WORKS: Record<string, (values: Float64Array, width: number) => Float64Array> = {
  boxcar: (values, width) => boxcar(values, { width }),
  'weighted movingAverage': (values, width) => movingAverage(values, { width, weighted: true }),
  movingMedian: (values, width) => movingMedian(values, { width }),
  activityLevel: (values, width) => activityLevel(values, { width }).activity,
  convolve: (values, width) => convolve(values, values.subarray(0, width)),
  autocorrelation: (values) => autocorrelation(values).values,
  crossCorrelation: (values) => crossCorrelation(values, values.toReversed()).values,
  passFilter: (values) => passFilter(values, lowPass({ cutoff: 0.01 })),
  lombScargle: (values) => lombScargle(values.toReversed(), values, { oversampling: 1 }).values,
};

export async function windows(): Promise<void> {
  const [short, long] = [makeNoise(100_000), makeNoise(1_000_000)];
  for (const [name, run] of Object.entries(WORKS)) {
    const large = await time(() => run(long, long.length / 10)[0]);
    const small = await time(() => run(short, short.length / 10)[0]);
    printGrowth(`${name} of 10⁶ samples, over 10⁵`, small.ms, large.ms, 'n log n is 12×');
  }
}
