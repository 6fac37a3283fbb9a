import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { withFile } from './scratch';

const READER = fileURLToPath(new URL('read-memory.js', import.meta.url));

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

/** The most that a process of its own grows by while `readTable` reads these bytes. */
export function peakInReading(bytes: Uint8Array): number {
  return withFile(bytes, (path) => Number(execFileSync(process.execPath, [READER, path])));
}
