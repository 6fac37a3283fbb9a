import { expect, onTestFinished, test } from 'vitest';
import { createStore, openStream } from '../../index';
import { counting } from '../../testing/dirfiles';
import { expectRejects } from '../../testing/expect';
import { encode, inChunks } from '../../testing/streams';

const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

async function feed(first, options) {
  let controller;
  const stream = new ReadableStream({ start: (given) => (controller = given) });
  for (const chunk of first) controller.enqueue(chunk);
  const source = await openStream(stream, options);
  onTestFinished(() => source.close());
  return { source, controller };
}

test('opens at the first row, waits for half a line, and takes the last at the end', async () => {
  const { source, controller } = await feed(['Bench 3\n', 't (s),v\n', encode('0,1\n1,')]);
  const v = source.column('v');
  expect([[...v], source.field('t').unit, source.header]).toEqual([[1], 's', ['Bench 3']]);
  controller.enqueue('2\n2,3');
  await eventually(() => [...v]).toEqual([1, 2]);
  controller.close();
  await eventually(() => [...v]).toEqual([1, 2, 3]);
  expect(source.isStale).toBe(false);
});

test('keeps a rolling window, which a store can follow', async () => {
  const lines = counting(0, 5000).map((row) => `${row} ${-row}\n`);
  const source = await openStream(inChunks(encode(lines.join('')), [700]), { maxLength: 100 });
  const store = createStore();
  const end = store.bind('end', source, '2', { last: 3 }).object;
  await eventually(() => [...end]).toEqual([-4997, -4998, -4999]);
  expect([[...source.column('1')], source.column('1').offset]).toEqual([
    counting(4900, 5000),
    4900,
  ]);
  expect([...(await source.readVector('INDEX', { start: 0, count: 4902 }))]).toEqual([4900, 4901]);
});

test('takes rows as objects, and warns of a key that the first lacks', async () => {
  const at = new Date('2024-05-06T07:08:09Z');
  const { source, controller } = await feed([{ at, v: 1.5, state: 'on, hot' }]);
  controller.enqueue([
    { state: 'off', v: null, at },
    { at, v: 2, state: 'off', extra: 1 },
  ]);
  await eventually(() => [...source.column('v')]).toEqual([1.5, NaN, 2]);
  expect([source.column('at').get(0), source.column('state').categories]).toEqual([
    +at,
    ['on, hot', 'off'],
  ]);
  expect(source.warnings).toMatchObject([{ text: 'extra' }]);
});

test('keeps the rows that come while it is paused, and its data when the stream fails', async () => {
  const { source, controller } = await feed([[1, 2]]);
  source.pause();
  controller.enqueue([3, 4]);
  await new Promise((resolve) => setTimeout(resolve, 60));
  expect(source.frameCount).toBe(1);
  controller.error(new Error('unplugged'));
  source.resume();
  await eventually(() => [source.frameCount, source.error?.message]).toEqual([
    2,
    'the stream: unplugged',
  ]);
});

test('says why it cannot open', async () => {
  await expectRejects(
    openStream(new Blob(['a,b\n']).stream()),
    'empty-file',
    /before its first row/,
  );
  await expectRejects(openStream(new Blob(['<html>\n']).stream()), 'unsupported-format', /HTML/);
  await expectRejects(openStream('run.csv'), 'invalid-option', /a ws: URL/);
  const signal = AbortSignal.timeout(10);
  await expect(openStream(new ReadableStream(), { signal })).rejects.toHaveProperty(
    'name',
    'TimeoutError',
  );
});
