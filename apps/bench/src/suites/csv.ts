import { readTable } from '@graticule/core';
import { inferSchema, initParser } from 'udsv';
import { makeCsv } from '../csv-input';
import { timePython } from '../python';
import { compare, installed } from '../report';
import { sum, time } from '../timing';

const FORMATS = {
  '6 decimals': (value: number): string => value.toFixed(6),
  'all 17 digits': (value: number): string => String(value),
};

function readWithUdsv(bytes: Uint8Array): number {
  const text = new TextDecoder().decode(bytes);
  const columns = initParser(inferSchema(text)).typedCols<number[]>(text);
  return sum(columns[1]);
}

export async function csv(): Promise<void> {
  for (const [digits, format] of Object.entries(FORMATS)) {
    const bytes = makeCsv(format);
    const work = `CSV, 1 million × 5, ${digits}`;
    const ours = await time(async () => sum((await readTable(bytes)).column('a').values));
    const udsv = await time(() => readWithUdsv(bytes));
    compare(work, { ...udsv, name: installed('uDSV', 'udsv') }, ours, 3);
    compare(work, timePython('NumPy', 'loadtxt', bytes), ours, 1);
  }
}
