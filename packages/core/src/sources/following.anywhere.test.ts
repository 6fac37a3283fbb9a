import { describe, expect, onTestFinished, test } from 'vitest';
import { createStore, equationPlugin, openSource } from '../index';
import { bytesOf, counting, dirfileOf, FORMAT, framesOf } from '../testing/dirfiles';
import { SAMPLES } from '../testing/format-samples';
import { createSite } from '../testing/site';

const rows = (from, to) =>
  counting(from, to)
    .map((row) => `${row},${2 * row}\n`)
    .join('');
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

describe.each(['', '?ranges=no'])('on a real server %s', (query) => {
  test('follows a file of text that is grown, truncated and dropped', async () => {
    const site = await createSite({ 'run.csv': `t,v\n${rows(0, 3)}` });
    const source = await openSource(site.url(`run.csv${query}`));
    const [whole, end] = [source.column('v'), source.column('v', { last: 2 })];
    const state = () => [[...whole], [...end], source.isStale];
    onTestFinished(source.follow({ interval: 5 }));

    await site.append('run.csv', '3,6\n4,8');
    await eventually(state).toEqual([[0, 2, 4, 6], [4, 6], false]);
    await site.write('run.csv', 't,v\n0,7\n');
    await eventually(state).toEqual([[7], [7], false]);
    await site.setDown(true);
    await site.append('run.csv', '1,8\n');
    await eventually(state).toEqual([[7], [7], true]);
    expect(source.error.message).toMatch(/^run\.csv: the request failed/);
    await site.setDown(false);
    await eventually(state).toEqual([[7, 8], [7, 8], false]);
  });

  test('follows a dirfile by whole frames, and reloads one that begins anew', async () => {
    const site = await createSite(dirfileOf(3));
    const source = await openSource(site.url(query));
    const scaled = source.column('scaled');
    await source.settled();
    const { revision } = scaled;

    const { t, v } = framesOf(3, 5);
    await site.append('t', t);
    await site.append('v', v.subarray(0, 22));
    await source.refresh();
    expect([source.frameCount, source.field('v').frameCount, scaled.length]).toEqual([5, 4, 13]);
    await site.append('v', v.subarray(22));
    await source.refresh();
    expect([[...scaled], scaled.revision]).toEqual([counting(0, 17).map((n) => 2 * n), revision]);
    expect(await source.refresh()).toBe(false);

    await site.write('v', framesOf(100, 106).v);
    await source.refresh();
    expect([scaled.length, scaled.get(0)]).toEqual([17, 800]);
    await site.write('format', FORMAT.replace('FLOAT64 2', 'FLOAT64 3'));
    await site.write('t', framesOf(0, 1).t);
    await source.refresh();
    expect([...scaled]).toEqual([1200]);
  });
});

test('reads only the end of a long dirfile, and then only what is added', async () => {
  const site = await createSite(dirfileOf(100_000));
  const source = await openSource(site.url('').slice(0, -1));
  const recent = source.column('v', { last: 1000 });
  await source.settled();
  const { revision } = recent;
  const opened = (await site.status()).bytesSent;
  expect(opened).toBeLessThan(20_000);

  for (const [name, bytes] of Object.entries(framesOf(100_000, 100_010)))
    await site.append(name, bytes);
  await source.refresh();
  expect([...recent]).toEqual(counting(4 * 99_010, 4 * 100_009 + 1));
  expect([recent.offset, recent.revision]).toEqual([4 * 99_010, revision]);
  expect((await site.status()).bytesSent - opened).toBeLessThan(2000);
});

test('notices a file of text that was saved again at the same length', async () => {
  const site = await createSite({ 'run.csv': rows(0, 500) });
  const source = await openSource(site.url('run.csv'));
  await site.write('run.csv', `0,9${rows(0, 500).slice(3)}`);
  expect([await source.refresh(), source.column('2').get(0), await source.refresh()]).toEqual([
    true,
    9,
    false,
  ]);
});

test('holds still while paused, and catches up on resuming', async () => {
  const site = await createSite({ 'run.csv': rows(0, 2) });
  const source = await openSource(site.url('run.csv'));
  onTestFinished(source.follow({ interval: 1 }));
  source.pause();
  await site.append('run.csv', rows(2, 4));
  await pause(50);
  expect([source.isPaused, source.frameCount]).toEqual([true, 2]);
  source.resume();
  await eventually(() => source.frameCount).toBe(4);
});

test('an image stream shows its latest whole frame, upright', async () => {
  const frame = (...pixels) =>
    new Uint8Array([...bytesOf(Uint16Array, [0, 10, 0, 0, 0, 2, 2, 0, 0]), ...pixels]);
  const site = await createSite({ camera: bytesOf(Uint16Array, [0xe6b0, 22]) });
  const source = await openSource(site.url('camera'));
  const image = source.matrix('IMG2');
  await site.append('camera', new Blob([frame(1, 2, 3, 4), frame(5, 6, 7, 8), frame(9)]));
  await source.refresh();
  expect([source.format, source.frameCount, [...image.values]]).toEqual(['bis', 2, [7, 8, 5, 6]]);
  expect([...(await source.readMatrix('IMG2', { frame: 0 })).values]).toEqual([3, 4, 1, 2]);
  expect(await source.readMatrix('IMG1')).toMatchObject({ width: 0, height: 0 });
});

test('keeps its data while a binary file is half rewritten', async () => {
  const { content } = SAMPLES['lone.nc'];
  const site = await createSite({ 'run.nc': content });
  const source = await openSource(site.url('run.nc'));
  const level = source.column('level');
  await site.write('run.nc', content.subarray(0, 30));
  await expect(source.refresh()).rejects.toThrow(/run\.nc is cut short/);
  expect([[...level], source.isStale]).toEqual([[5, -6, 7], true]);

  const grown = new Uint8Array([...content.subarray(0, 90), 0, 9]);
  grown[7] = 4;
  await site.write('run.nc', grown);
  await source.refresh();
  expect([[...level], source.isStale]).toEqual([[5, -6, 7, 9], false]);
});

describe("a store's bindings", () => {
  test('follow the source, and so does what is derived from them', async () => {
    const site = await createSite(dirfileOf(4, 'label STRING first\nahead PHASE t 1\n'));
    const source = await openSource(site.url(''));
    const store = createStore();
    store.bind('time', source, 't', { last: 2 });
    store.bind('ahead', source, 'ahead');
    store.bind('gain', source, 'gain');
    store.bind('label', source, 'label');
    store.derive('y', equationPlugin, { formula: '[gain] * [time]' });
    const state = () => [
      [...store.column('y')],
      [...store.column('ahead')],
      store.string('label').value,
    ];
    await store.settled();
    expect(state()).toEqual([[4, 6], [1, 2, 3, NaN], 'first']);

    await site.append('t', framesOf(4, 5).t);
    await source.refresh();
    await store.settled();
    expect(state()).toEqual([[6, 8], [1, 2, 3, 4, NaN], 'first']);
  });

  test('take another range, are described as plain data, and can be let go', async () => {
    const site = await createSite(dirfileOf(6));
    const source = await openSource(site.url(''), { name: 'flight', onProgress: () => {} });
    const store = createStore();
    const binding = store.bind('v', source, 'v', { last: 2 });
    binding.setRange({ start: 2, skip: 2 });
    await store.settled();
    const column = store.column('v');
    expect([[...column], column.samplesPerFrame, column.unit]).toEqual([[8, 16], 1, 'V']);

    const saved = JSON.parse(JSON.stringify(store.bindingOf(column)));
    expect(saved).toEqual({
      source: { name: 'flight', location: { url: site.url('') }, settings: { name: 'flight' } },
      ...{ field: 'v', kind: 'vector', range: { start: 2, skip: 2 } },
    });
    store.unbind('v');
    await site.write('v', framesOf(10, 16).v);
    await source.refresh();
    expect([[...column], store.bindingOf(column)]).toEqual([[8, 16], undefined]);
  });

  test('say when their field is gone, and come back with it', async () => {
    const site = await createSite({ 'run.csv': 'a,b\n1,2\n' });
    const source = await openSource(site.url('run.csv'));
    const store = createStore();
    const binding = store.bind('b', source, 'b');
    expect(() => store.bind('c', source, 'bb')).toThrow('Did you mean "b"?');
    await site.write('run.csv', 'a\n1\n');
    await source.refresh();
    expect([binding.error.code, binding.object.length, source.isStale]).toEqual([
      'unknown-name',
      0,
      false,
    ]);
    await site.write('run.csv', 'b,a\n5,6\n');
    await source.refresh();
    expect([binding.error, [...binding.object], store.names]).toEqual([undefined, [5], ['b']]);
  });
});
