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

async function launchOf(url) {
  return (await fetch(`${url}launch.json`)).json();
}

test('serves a named file, from where the command was typed, whole or by range', async () => {
  const { url } = await startShowcase(['run.csv', '-y', '2'], files);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const [file] = (await launchOf(url)).files;
  const address = new URL(file.url, url);
  expect([file.name, await (await fetch(address)).text()]).toEqual(['run.csv', files['run.csv']]);
  expect(await (await fetch(address, { headers: { Range: 'bytes=4-' } })).text()).toBe('1,2\n');
  expect(await statusOf(address, { headers: { Range: 'bytes=8-' } })).toBe(416);
});

test('serves no other file, and nothing under another host name', async () => {
  const { url, folder } = await startShowcase(['run.csv'], files);
  const [file] = (await launchOf(url)).files;
  for (const path of [
    file.url.replace('run.csv', 'private.csv'),
    '/files/private.csv',
    `${folder}/private.csv`,
    '/../server/main.mjs',
    '/%2e%2e/server/main.mjs',
  ]) {
    expect([path, await statusOf(url, { path })]).toEqual([path, 404]);
  }
  const headers = { Host: 'elsewhere.example' };
  expect(await statusOf(url, { path: file.url, headers })).toBe(403);
});

test('serves the files of a dirfile, and none beside it', async () => {
  const { url, folder } = await startShowcase(['run'], {
    ...files,
    'run/format': 'a RAW c 1',
    'run/a': '0123',
  });
  symlinkSync(join(folder, 'private.csv'), join(folder, 'run/link'));
  const [dirfile] = (await launchOf(url)).files;
  const part = await fetch(new URL(`${dirfile.url}a`, url), { headers: { Range: 'bytes=1-2' } });
  expect(await part.text()).toBe('12');
  for (const path of ['../private.csv', '%2e%2e%2fprivate.csv', 'link', '', '%']) {
    expect([path, await statusOf(url, { path: dirfile.url + path })]).toEqual([path, 404]);
  }
});

test('a file with no field named is plotted against its clock, if it has one', async () => {
  const { url } = await startShowcase(['clock.csv', 'plain.csv'], {
    'clock.csv': 't,v\n1,5\n2,3\n3,4\n',
    'plain.csv': 'u,v\n5,5\n2,3\n3,4\n',
  });
  const items = (await launchOf(url)).tabs[0].plots.flatMap((plot) => plot.items);
  expect(items.map(({ x, field }) => [x, field])).toEqual([
    ['t', 'v'],
    [undefined, 'u'],
  ]);
});

test.each([
  [['.'], /is neither a file nor a dirfile/],
  [['absent.csv'], /^There is no file .*absent\.csv\./],
  [['--prot', '1'], /^There is no option --prot\. See --help\./],
  [['--port', 'x'], /^--port is "x"/],
  [['run.csv', '-y'], /^-y needs a value/],
  [['-y', '2'], /^Name a file before the field "2"/],
  [['volts.csv', '-y', 'votlage'], /^volts\.csv.*Did you mean "voltage"\?/],
  [['run.csv', '-x', '7', '-y', '1'], /^run\.csv.*"7"/],
  [['run.csv', '-z', 'a'], /^run\.csv.*matrix/],
  [['run.csv', '--asciiDelim', 'ab', '-y', '1'], /delimiter is "ab"/],
  [['empty.csv'], /^empty\.csv is empty/],
  [['--plugin', 'broken.js'], /broken\.js, line 2: /],
])('refuses %j in one line', async (args, message) => {
  const { exitCode, errors } = await startShowcase(args, {
    ...files,
    'volts.csv': 'time,voltage\n1,2\n',
    'empty.csv': '',
    'broken.js': '\nexport const = 1;',
  });
  expect([exitCode, errors.split('\n')]).toEqual([1, [expect.stringMatching(message), '']]);
});

test('says when the chosen port is taken', async () => {
  const { port } = new URL((await startShowcase()).url);
  expect((await startShowcase(['--port', port])).errors).toMatch(/is in use/);
});
