import { gzipSync } from 'node:zlib';
import { boxStats, Column, compile, extremes, histogram, kde, mad } from '@graticule/core';
import { CSV_COLUMNS, CSV_ROWS, makeCsv } from '../csv-input';
import { allocatedBy, heldBytes, peakInReading } from '../held-memory';
import { printMemory } from '../report';
import { makeNoise, makeSignal } from '../signal';

async function computations(): Promise<void> {
  const x = makeNoise(1_000_000);
  const equation = compile('3*x^2 + 2*x*y - sqrt(abs(y)) / (1 + x*x)');
  const ofFormula = await allocatedBy(() => equation.evaluateColumns({ x, y: x }));
  printMemory('A formula over 1 million rows, over its result', ofFormula, x.byteLength, 1.05);
  for (const statistic of [boxStats, mad, histogram, kde]) {
    const bytes = await allocatedBy(() => statistic(x));
    printMemory(`${statistic.name} of 1 million, over its input`, bytes, x.byteLength, 1.05);
  }
}

export async function memory(): Promise<void> {
  await computations();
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
    const peak = peakInReading(bytes);
    printMemory(
      `Peak in reading the ${form}, over its columns`,
      peak,
      8 * CSV_ROWS * CSV_COLUMNS,
      2.5,
    );
  }
}
