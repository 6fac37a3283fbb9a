import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTable } from '@graticule/core';
import { openPath } from '@graticule/core/node';
import { CSV_COLUMNS, CSV_ROWS, makeCsv } from '../csv-input';
import { peakInReading } from '../held-memory';
import { printGrowth, printMemory } from '../report';
import { sum, time, type Timing } from '../timing';

const SAMPLES_PER_FRAME = 20;
const FRAME_BYTES = 4 * SAMPLES_PER_FRAME;
const LAST_FRAMES = 1000;

/** The rows of `csv` so many times over, under its one line of names. */
function repeatRows(csv: Uint8Array, copies: number): Uint8Array {
  const rows = csv.subarray(csv.indexOf(0x0a) + 1);
  return Buffer.concat([csv, ...Array<Uint8Array>(copies - 1).fill(rows)]);
}

async function growthOfText(): Promise<void> {
  const small = makeCsv((value) => value.toFixed(6));
  const large = repeatRows(small, 10);
  const read = (bytes: Uint8Array): Promise<Timing> =>
    time(async () => (await readTable(bytes)).rowCount);
  printGrowth(
    'CSV of 10 million rows, over 1 million',
    (await read(small)).ms,
    (await read(large)).ms,
    'about 10×',
  );
  const columnBytes = 10 * 8 * CSV_ROWS * CSV_COLUMNS;
  printMemory(
    'Peak in reading those rows, over their columns',
    peakInReading(large),
    columnBytes,
    2.5,
  );
}

/** All but its last frames are a hole, which takes no room on disk but would take time to read. */
function writeDirfile(folder: string, bytes: number): string {
  mkdirSync(folder);
  writeFileSync(
    join(folder, 'format'),
    `gyro RAW FLOAT32 ${SAMPLES_PER_FRAME}\nrate LINCOM gyro 2 1\n`,
  );
  const end = new Float32Array(LAST_FRAMES * SAMPLES_PER_FRAME).map((_, i) => Math.sin(i));
  writeFileSync(join(folder, 'gyro'), '');
  truncateSync(join(folder, 'gyro'), FRAME_BYTES * (Math.floor(bytes / FRAME_BYTES) - LAST_FRAMES));
  appendFileSync(join(folder, 'gyro'), new Uint8Array(end.buffer));
  return folder;
}

async function endOfDirfile(folder: string): Promise<void> {
  const readEnd = (path: string): Promise<Timing> =>
    time(async () => sum(await (await openPath(path)).readVector('rate', { last: LAST_FRAMES })));
  const small = await readEnd(writeDirfile(join(folder, 'small'), 1e6));
  const large = await readEnd(writeDirfile(join(folder, 'large'), 1e9));
  if (small.checksum !== large.checksum) throw new Error('The two dirfiles end differently.');
  printGrowth('Last 1,000 frames of a 1 GB dirfile, over 1 MB', small.ms, large.ms, 'about 1×');
}

export async function sources(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'graticule-bench-'));
  await endOfDirfile(folder).finally(() => rmSync(folder, { recursive: true }));
  await growthOfText();
}
