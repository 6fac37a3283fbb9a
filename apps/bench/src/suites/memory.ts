import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { Column, extremes } from '@graticule/core';
import { CSV_COLUMNS, CSV_ROWS, makeCsv } from '../csv-input';
import { printMemory } from '../report';
import { withFile } from '../scratch';
import { makeSignal } from '../signal';

const READER = fileURLToPath(new URL('read-memory.js', import.meta.url));

async function heldBytes(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.();
    await setTimeout(50);
  }
  const { arrayBuffers, heapUsed } = process.memoryUsage();
  return arrayBuffers + heapUsed;
}

export async function memory(): Promise<void> {
  const column = new Column(makeSignal(10_000_000));
  const before = await heldBytes();
  extremes(column);
  const added = (await heldBytes()) - before;
  printMemory(
    'Pyramid of 10 million samples, over the column',
    added,
    column.values.byteLength,
    0.15,
  );

  const csv = makeCsv((value) => value.toFixed(6));
  for (const [form, bytes] of Object.entries({
    CSV: csv,
    'gzipped CSV': gzipSync(csv, { level: 1 }),
  })) {
    const peak = withFile(bytes, (path) => Number(execFileSync(process.execPath, [READER, path])));
    printMemory(
      `Peak in reading the ${form}, over its columns`,
      peak,
      8 * CSV_ROWS * CSV_COLUMNS,
      2.5,
    );
  }
}
