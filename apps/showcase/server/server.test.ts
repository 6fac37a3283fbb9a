import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startShowcase } from '../testing/start';

const files = { 'run.csv': 'a,b\n1,2\n', 'private.csv': 'not to be served' };

async function statusOf(url, options) {
  const [response] = await once(get(url, options), 'response');
  response.resume();
  return response.statusCode;
}

test('serves a named file, from where the command was typed, whole or by range', async () => {
  const { url } = await startShowcase(['run.csv', '-y', '2'], files);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(`${url}launch.json`)).json()).toEqual([
    { name: 'run.csv', url: '/files/0', y: ['2'] },
  ]);
  expect(await (await fetch(`${url}files/0`)).text()).toBe(files['run.csv']);
  expect(await (await fetch(`${url}files/0`, { headers: { Range: 'bytes=4-' } })).text()).toBe(
    '1,2\n',
  );
  expect(await statusOf(`${url}files/0`, { headers: { Range: 'bytes=8-' } })).toBe(416);
});

test('serves no other file, and nothing under another host name', async () => {
  const { url, folder } = await startShowcase(['run.csv'], files);
  for (const path of [
    '/files/1',
    '/files/private.csv',
    `${folder}/private.csv`,
    '/../server/main.mjs',
    '/%2e%2e/server/main.mjs',
  ]) {
    expect([path, await statusOf(url, { path })]).toEqual([path, 404]);
  }
  expect(await statusOf(`${url}files/0`, { headers: { Host: 'elsewhere.example' } })).toBe(403);
});

test('serves the files of a dirfile, and none beside it', async () => {
  const { url, folder } = await startShowcase(['run'], {
    ...files,
    'run/format': 'a RAW c 1',
    'run/a': '0123',
  });
  symlinkSync(join(folder, 'private.csv'), join(folder, 'run/link'));
  expect(await (await fetch(`${url}files/0/a`, { headers: { Range: 'bytes=1-2' } })).text()).toBe(
    '12',
  );
  for (const path of ['../private.csv', '%2e%2e%2fprivate.csv', 'link', '', '%']) {
    expect([path, await statusOf(url, { path: `/files/0/${path}` })]).toEqual([path, 404]);
  }
});

test.each([
  [['.'], /is neither a file nor a dirfile/],
  [['absent.csv'], /^There is no file .*absent\.csv\.\n$/],
  [['--prot', '1'], /^There is no option --prot\. See --help\.\n$/],
  [['--port', 'x'], /^--port is "x"/],
  [['run.csv', '-y'], /^-y needs a value/],
  [['-y', '2'], /no file is named/],
])('refuses %j in one line', async (args, message) => {
  expect(await startShowcase(args, files)).toMatchObject({
    exitCode: 1,
    errors: expect.stringMatching(message),
  });
});

test('says when the chosen port is taken', async () => {
  const { port } = new URL((await startShowcase()).url);
  expect((await startShowcase(['--port', port])).errors).toMatch(/is in use/);
});
