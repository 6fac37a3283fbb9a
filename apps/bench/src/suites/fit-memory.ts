import { defineModel, fit, type Model } from '@graticule/core';
import { makePeak, PEAK_FORMULA, PEAK_START } from '../peak-input';
import { printMemory } from '../report';

function liveArrayBytes(): number {
  // The second collection waits for the first to have freed its arrays.
  globalThis.gc?.();
  globalThis.gc?.();
  return process.memoryUsage().arrayBuffers;
}

/** The most that a fit holds at any time when it has just been given all its derivatives. */
function heldByFit(length: number): number {
  const peak = makePeak(length);
  const plain = defineModel({ name: 'peak', formula: PEAK_FORMULA })();
  const before = liveArrayBytes();
  let most = 0;
  const watched: Model = {
    ...plain,
    derivatives(...inputs) {
      const columns = plain.derivatives(...inputs);
      most = Math.max(most, liveArrayBytes() - before);
      return columns;
    },
  };
  fit({ ...peak, model: watched, initial: PEAK_START });
  return most;
}

export function fitMemory(): void {
  for (const length of [100_000, 1_000_000]) {
    const jacobianBytes = 8 * length * Object.keys(PEAK_START).length;
    const work = `Fit of ${length.toLocaleString('en')}, over points × parameters`;
    printMemory(work, heldByFit(length), jacobianBytes, 3);
  }
}
