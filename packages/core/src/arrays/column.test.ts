import { expect, test, vi } from 'vitest';
import { Column } from '../index';
import { expectThrows } from '../testing/expect';

test('copies its values, and reads null as missing', () => {
  const given = Float64Array.of(1, 2);
  const column = new Column(given);
  given[0] = 9;
  expect([...column.values]).toEqual([1, 2]);
  expect([...new Column([1, null, 3]).values]).toEqual([1, NaN, 3]);
});

test('shares an array on request, and never writes past its end', () => {
  const whole = Float64Array.of(1, 2, 3);
  const column = new Column(whole.subarray(0, 2), { copy: false });
  expect(column.values.buffer).toBe(whole.buffer);
  column.append(7);
  expect([...whole]).toEqual([1, 2, 3]);
  expect([...column.values]).toEqual([1, 2, 7]);
});

test('an append raises the version and makes a new view, but keeps the revision', () => {
  const column = new Column([1]);
  const before = column.values;
  expect(column.values).toBe(before);
  column.append([2, 3]);
  expect([column.version, column.revision, column.length]).toEqual([1, 0, 3]);
  expect([...before]).toEqual([1]);
  column.replace([5]);
  expect([column.version, column.revision, column.length]).toEqual([2, 1, 1]);
});

test('can be appended to itself', () => {
  const column = new Column([1, 2]);
  column.append(column);
  expect([...column.values]).toEqual([1, 2, 1, 2]);
});

test('a rolling window counts what it drops, spares old views and stays small', () => {
  const column = new Column([0, 1, 2, 3], { maxLength: 3 });
  const early = column.values;
  for (let value = 4; value < 10_000; value++) column.append(value);
  expect([...column.values]).toEqual([9997, 9998, 9999]);
  expect([column.offset, column.revision]).toEqual([9997, 0]);
  expect([...early]).toEqual([1, 2, 3]);
  expect(column.values.buffer.byteLength).toBeLessThan(1000);
});

test('tells subscribers of each change until they leave, even if one throws', () => {
  const column = new Column();
  const stopFailing = column.subscribe(() => {
    throw new Error('a listener failed');
  });
  const listener = vi.fn();
  const stop = column.subscribe(listener);
  expect(() => column.append(1)).toThrow('a listener failed');
  stopFailing();
  column.append([]);
  stop();
  column.append(2);
  expect(listener).toHaveBeenCalledTimes(1);
});

test('keeps its samples out of its enumerable properties', () => {
  expect(JSON.stringify(new Column([123456]))).not.toContain('123456');
});

test('refuses what is no number, and loses nothing', () => {
  const column = new Column([1]);
  expectThrows(() => column.append([2, '3']), 'invalid-data', /values\[1\] is "3"/);
  expect([...column.values]).toEqual([1]);
  expectThrows(() => new Column('abc'), 'invalid-data', /must be an array/);
  expectThrows(() => new Column([], { units: 's' }), 'invalid-option', /Did you mean "unit"/);
  expectThrows(() => new Column([], { maxLength: 0 }), 'invalid-option', /maxLength is 0/);
});
