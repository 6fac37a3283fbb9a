import { readFileSync } from 'node:fs';
import { SHARED_DATA } from '../../../../scripts/testing/shared-data';

/** A NIST reference set: the lines of its header, and its columns, y first. */
export function readNist(path) {
  const lines = readFileSync(`${SHARED_DATA}/nist/${path}.dat`, 'utf8').split(/\r?\n/);
  const dataAt = lines.findLastIndex((line) => line.startsWith('Data:'));
  const rows = lines
    .slice(dataAt + 1)
    .filter((line) => /\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
  return {
    header: lines.slice(0, dataAt),
    columns: rows[0].map((_, i) => rows.map((row) => row[i])),
  };
}
