import { spectrum } from '@graticule/core';
import { timePython } from '../python';
import { compare } from '../report';
import { makeSignal } from '../signal';
import { sum, time } from '../timing';

export async function welch(): Promise<void> {
  const samples = makeSignal(2 ** 22);
  const ours = await time(() => sum(spectrum(samples, { segmentLength: 4096 }).values));
  compare('Welch, 2²² samples in segments of 4096', timePython('SciPy', 'welch', samples), ours, 1);
}
