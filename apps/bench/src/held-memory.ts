import { setTimeout } from 'node:timers/promises';

/** The memory in use once garbage is collected. */
export async function heldBytes(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.();
    await setTimeout(50);
  }
  const { arrayBuffers, heapUsed } = process.memoryUsage();
  return arrayBuffers + heapUsed;
}

/** Every array that `run` allocates and drops, as long as no collection comes in between. */
export async function allocatedBy(run: () => unknown): Promise<number> {
  await heldBytes();
  const before = process.memoryUsage().arrayBuffers;
  run();
  return process.memoryUsage().arrayBuffers - before;
}
