import { Column } from '@graticule/core';
import { printGrowth } from '../report';
import { time } from '../timing';

function appendOneByOne(count: number): number {
  const column = new Column();
  for (let i = 0; i < count; i++) column.append(i);
  return column.length;
}

function appendToWindow(count: number): number {
  const column = new Column([], { maxLength: 50_000 });
  for (let i = 0; i < count; i++) column.append(i);
  return column.length;
}

export async function append(): Promise<void> {
  for (const [kind, run] of Object.entries({
    column: appendOneByOne,
    'rolling window': appendToWindow,
  })) {
    const large = await time(() => run(2_000_000));
    const small = await time(() => run(200_000));
    printGrowth(`2 million appends to a ${kind}, over 200,000`, small.ms, large.ms, 'about 10×');
  }
}
