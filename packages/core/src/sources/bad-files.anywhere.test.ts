import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GraticuleError, openSource, readTable } from '../index';
import { bytesOf } from '../testing/dirfiles';
import { expectRejects, PROPERTY } from '../testing/expect';
import { gzip, SAMPLES } from '../testing/format-samples';
import { createSite } from '../testing/site';
import { encode } from '../testing/streams';

const READ = {
  vector: 'readVector',
  matrix: 'readMatrix',
  scalar: 'readScalar',
  string: 'readString',
};

function tolerate(error) {
  expect(error).toBeInstanceOf(GraticuleError);
  expect(error.message).toContain('sample');
}

async function readAll(content, format) {
  const source = await openSource(content, { name: 'sample', format }).catch(tolerate);
  for (const { name, kind } of source?.fields ?? []) await source[READ[kind]](name).catch(tolerate);
}

const CONTENTS = {
  ...Object.fromEntries(Object.entries(SAMPLES).map(([name, { content }]) => [name, content])),
  'camera.bis': bytesOf(Uint16Array, [0xe6b0, 22, 10, 0, 0, 0, 0, 2, 2, 0, 0, 258, 772]),
  'run.csv.gz': await gzip(
    encode('Run 4\nt;"v [V]"\n2024-01-02 03:04;1,5\n2024-01-02 03:05;2,5\n'),
  ),
  'run.txt': encode('# t [MATRIX,2,0,0,1,1] "a b"\n0 1D+3 x\n1 -inf "y\nz"\n'),
};

describe.each([
  ...[
    'classic.nc',
    'cdf5.nc',
    'four.nc',
    'run.h5',
    'all.fits',
    'records.npy',
    'fortran.npy',
    'packed.npz',
    'stored.npz',
  ],
  ...[
    'uint16-lzw.tif',
    'int16-packbits.tif',
    'tiled.tif',
    'float64-big.tif',
    'palette.png',
    'rgba16.png',
  ],
  ...['turned.jpg', 'palette.bmp', 'colour.bmp', 'camera.bis', 'run.csv.gz', 'run.txt', 'dirfile'],
])('%s gives a result, or an error that names it,', (name) => {
  const content = CONTENTS[name];
  const target = content.format ?? content;
  const withTarget = (bytes) => (content.format ? { ...content, format: bytes } : bytes);
  // Headers are mostly near the start.
  const place = fc.oneof(fc.nat(Math.min(400, target.length - 1)), fc.nat(target.length - 1));
  const numRuns = 40;

  test('when it is cut short', async () => {
    const property = fc.asyncProperty(place, (length) =>
      readAll(withTarget(target.slice(0, length))),
    );
    await fc.assert(property, { ...PROPERTY, numRuns, endOnFailure: true });
  });

  test('when some of its bytes are altered', async () => {
    const byte = fc.oneof(fc.constantFrom(0, 0x39, 0x7f, 0xff), fc.nat(255));
    const edits = fc.array(fc.tuple(place, byte), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(edits, (changes) => {
      const altered = target.slice();
      for (const [at, value] of changes) altered[at] = value;
      return readAll(withTarget(altered));
    });
    await fc.assert(property, { ...PROPERTY, numRuns, endOnFailure: true });
  });
});

function replaced(name, from, to) {
  const text = Array.from(CONTENTS[name], (byte) => String.fromCharCode(byte)).join('');
  expect(text).toMatch(from);
  return new File(
    [Uint8Array.from(text.replace(from, to), (letter) => letter.charCodeAt(0))],
    name,
  );
}

test.each([
  [
    'fortran.npy',
    '(2, 3, 4), }        ',
    '(20000, 30000, 4), }',
    /the array would end at byte 9600000128/,
  ],
  [
    'all.fits',
    'NAXIS1  =                    3',
    'NAXIS1  =           3000000000',
    /HDU1 would end at byte/,
  ],
  ['lone.nc', 'CDF\x01\0\0\0\x03', 'CDF\x01\x7f\0\0\x03', /the variable level would end at byte/],
  [
    'rgba16.png',
    'IHDR\0\0\0\x05',
    'IHDR\0\x7f\0\x05',
    /its data is not that of 8323077 × 3 pixels/,
  ],
  [
    'colour.bmp',
    '\x05\0\0\0\x03\0\0\0',
    '\x05\0\0\x10\x03\0\0\0',
    /268435461 × 3 pixels would end at byte/,
  ],
  [
    'stack.tif',
    '\0\x01\x04\0\x01\0\0\0\x05\0\0\0',
    '\0\x01\x04\0\x01\0\0\0\x05\0\0\x10',
    /cannot hold 268435461 × 2 pixels/,
  ],
  [
    'plain.jpg',
    '\x08\0\x08\0\x10',
    '\x08\xff\xff\xff\xff',
    /its data is not that of 65535 × 65535 pixels/,
  ],
])('%s is refused when its header claims more than it holds', async (name, from, to, message) => {
  await expectRejects(openSource(replaced(name, from, to)), 'corrupt-file', message);
});

test('refuses a heap in which the HDF5 library would loop for ever', async () => {
  const opening = 'GCOL\x01\0\0\0\0\x10\0\0\0\0\0\0';
  const file = replaced('run.h5', new RegExp(`${opening}.{16}`, 's'), opening + '\0'.repeat(16));
  await expectRejects(openSource(file), 'corrupt-file', /^run\.h5 is damaged: its heap/);
});

test('names what it does not read, and the way out', async () => {
  const jpegInTiff = replaced(
    'stack.tif',
    '\x03\x01\x03\0\x01\0\0\0\x01',
    '\x03\x01\x03\0\x01\0\0\0\x07',
  );
  await expectRejects(
    openSource(jpegInTiff),
    'unsupported-format',
    /^stack\.tif uses JPEG compression/,
  );
  await expectRejects(
    openSource(replaced('fortran.npy', "'<f4'", "'|O' ")),
    'unsupported-format',
    /pickled/,
  );
  await expectRejects(
    readTable(CONTENTS['all.fits']),
    'unsupported-format',
    /a FITS file.*Use openSource/,
  );

  const source = await openSource(CONTENTS['run.h5']);
  await expectRejects(source.readVector('/squeezed'), 'unsupported-format', /"lzf".*h5repack/);
  await expectRejects(
    source.readVector('/unwritten'),
    'limit-exceeded',
    /claims 134217728 samples/,
  );
  expect([...(await source.readVector('/unwritten', { last: 2 }))]).toEqual([0, 0]);
});

test('stops unpacking at the limit', async () => {
  const options = { name: 'big', maxUnpackedBytes: 10_000 };
  const message = /^big unpacks to more than 10000 bytes/;
  await expectRejects(
    readTable(await gzip(encode('1\n'.repeat(6000))), options),
    'limit-exceeded',
    message,
  );
  await expectRejects(
    openSource(await gzip(CONTENTS['all.fits']), options),
    'limit-exceeded',
    message,
  );
});

test('names an HTTP error, and a page that stands where data should', async () => {
  const site = await createSite({
    'sky.fits': '<!DOCTYPE html><title>Log in</title>',
    'empty.nc': '',
  });
  await expectRejects(
    openSource(site.url('sky.fits')),
    'unsupported-format',
    /^sky\.fits is an HTML page/,
  );
  await expectRejects(openSource(site.url('empty.nc')), 'empty-file', /^empty\.nc is empty/);
  await expectRejects(
    openSource(site.url('absent')),
    'read-failed',
    /^absent: the server answered 404/,
  );
});
