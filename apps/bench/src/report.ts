import { readFileSync } from 'node:fs';
import type { Timing } from './timing';

/** A library's name with the version that is installed. */
export function installed(title: string, packageName: string): string {
  const manifest = readFileSync(
    new URL(`../node_modules/${packageName}/package.json`, import.meta.url),
    'utf8',
  );
  return `${title} ${(JSON.parse(manifest) as { version: string }).version}`;
}

function verdict(isMet: boolean): string {
  return isMet ? 'met' : 'MISSED';
}

function printRow(cells: readonly string[]): void {
  const widths = [50, 20, 11, 11, 8, 14];
  console.log(`| ${cells.map((cell, index) => cell.padEnd(widths[index])).join(' | ')} |`);
}

export function printHeading(): void {
  printRow(['Work', 'Peer', 'Peer', 'Graticule', 'Ratio', 'Target']);
  printRow(Array<string>(6).fill('---'));
}

function milliseconds(ms: number): string {
  return `${ms < 100 ? ms.toPrecision(ms < 1 ? 2 : 3) : ms.toFixed(0)} ms`;
}

/** Prints how many times faster than the peer Graticule was. */
export function printRatio(
  work: string,
  peer: string,
  peerMs: number,
  ourMs: number,
  target?: number,
): void {
  const ratio = peerMs / ourMs;
  const goal = target === undefined ? '' : `${target}×: ${verdict(ratio >= target)}`;
  printRow([work, peer, milliseconds(peerMs), milliseconds(ourMs), `${ratio.toFixed(1)}×`, goal]);
}

/** Prints Graticule's time as a multiple of a part of its work that it cannot do without. */
export function printOverhead(
  work: string,
  part: string,
  partMs: number,
  ourMs: number,
  limit: number,
): void {
  const ratio = ourMs / partMs;
  const goal = `≤ ${limit}×: ${verdict(ratio <= limit)}`;
  printRow([work, part, milliseconds(partMs), milliseconds(ourMs), `${ratio.toFixed(2)}×`, goal]);
}

/** Prints the bytes that crossed the network. */
export function printBytes(work: string, bytes: number, limit: number): void {
  const goal = `< ${limit / 1000} kB: ${verdict(bytes < limit)}`;
  printRow([work, '', '', `${(bytes / 1000).toFixed(1)} kB`, '', goal]);
}

/** As `printRatio`, once the two results are seen to be the same. */
export function compare(
  work: string,
  peer: (Timing & { name: string }) | undefined,
  ours: Timing,
  target?: number,
  tolerance = 1e-8,
): void {
  if (!peer) {
    printRow([work, 'no NumPy or SciPy', '', milliseconds(ours.ms), '', 'not measured']);
    return;
  }
  if (!(Math.abs(peer.checksum - ours.checksum) <= tolerance * Math.abs(peer.checksum))) {
    throw new Error(
      `${work}: ${peer.name} gives ${peer.checksum}, and Graticule ${ours.checksum}.`,
    );
  }
  printRatio(work, peer.name, peer.ms, ours.ms, target);
}

/** Prints memory as a multiple of the data that it serves. */
export function printMemory(
  work: string,
  bytes: number,
  dataBytes: number,
  limit: number,
  digits = 2,
): void {
  const ratio = bytes / dataBytes;
  const megabytes = `${(bytes / 1e6).toFixed(1)} MB`;
  printRow([
    work,
    '',
    '',
    megabytes,
    `${ratio.toPrecision(digits)}×`,
    `< ${limit}×: ${verdict(ratio < limit)}`,
  ]);
}

/** Prints a count beside the one that is known. A difference is a defect, so it fails the run. */
export function printCount(work: string, count: number, expected: number): void {
  const isMet = count === expected;
  printRow([work, 'closed form', String(expected), String(count), '', `equal: ${verdict(isMet)}`]);
  if (!isMet) process.exitCode = 1;
}

/** Prints how a time grows with the size of the work. */
export function printGrowth(
  work: string,
  smallMs: number,
  largeMs: number,
  expected: string,
): void {
  printRow([
    work,
    'itself, smaller',
    milliseconds(smallMs),
    milliseconds(largeMs),
    `${(largeMs / smallMs).toFixed(1)}×`,
    expected,
  ]);
}
