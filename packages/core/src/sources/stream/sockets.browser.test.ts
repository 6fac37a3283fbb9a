import { expect, onTestFinished, test } from 'vitest';
import { openSource } from '../../index';
import { expectRejects } from '../../testing/expect';
import { createSite } from '../../testing/site';

const socketUrl = (site) => site.url('rows').replace('http', 'ws');

async function listen(connect, firstMessage) {
  const site = await createSite();
  const input = connect(site);
  const opening = openSource(input);
  const connected = () => expect.poll(async () => (await site.status()).listeners).toBe(1);
  await connected();
  await site.append('rows', firstMessage);
  const source = await opening;
  onTestFinished(() => {
    source.close();
    input.close?.();
  });
  return { site, source, connected, state: () => [[...source.column('v')], source.isStale] };
}

test.each([
  ['a ws: URL', socketUrl],
  ['an EventSource', (site) => new EventSource(site.url('rows?events'))],
])('%s feeds columns, is stale while it is down, and then goes on', async (_, connect) => {
  const { site, connected, state } = await listen(connect, 't,v\n0,1');
  await site.append('rows', '1,2');
  await expect.poll(state).toEqual([[1, 2], false]);
  await site.setDown(true);
  await expect.poll(state).toEqual([[1, 2], true]);
  await site.setDown(false);
  await connected();
  await site.append('rows', '2,3');
  await expect.poll(state).toEqual([[1, 2, 3], false]);
});

test('a WebSocket of JSON feeds columns until it is lost', async () => {
  const { site, source, state } = await listen(
    (at) => new WebSocket(socketUrl(at)),
    '{"t":0,"v":1}',
  );
  await site.append('rows', '{"v":2,"t":1}\n{"t":2,"v":3}');
  await site.setDown(true);
  await expect.poll(state).toEqual([[1, 2, 3], true]);
  expect(source.error.message).toMatch(/^rows: the connection failed or was lost/);
});

test('a socket that fails before its first row does not open', async () => {
  const site = await createSite();
  await site.setDown(true);
  await expectRejects(openSource(socketUrl(site)), 'read-failed', /connection failed/);
});
