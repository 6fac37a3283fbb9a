import { GraticuleError } from '../../errors/graticule-error';

const PROBE_BYTES = 2048;
const MOST_CONTROL_BYTES = 0.02;
const HARMLESS_CONTROLS = [0x09, 0x0a, 0x0b, 0x0c, 0x0d, 0x1a, 0x1b];

type Signatures = readonly (readonly [start: string, description: string])[];

const UNREAD: Signatures = [
  ['PK\x03\x04', 'a zip archive or an Excel workbook'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook'],
  ['\x0e\x03\x13\x01', 'an HDF4 file'],
  ['%PDF-', 'a PDF document'],
];

const READ_AS_SOURCES: Signatures = [
  ['\x89HDF', 'an HDF5 file'],
  ['CDF\x01', 'a NetCDF file'],
  ['CDF\x02', 'a NetCDF file'],
  ['SIMPLE  =', 'a FITS file'],
  ['\x93NUMPY', 'a NumPy array'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['II*\0', 'a TIFF picture'],
  ['MM\0*', 'a TIFF picture'],
];

export function looksLikeHtml(text: string): boolean {
  return /^\s*<(!doctype html|html|head|body)\b/i.test(text);
}

export function looksBinary(probe: Uint8Array): boolean {
  // A logger that loses power leaves zeros after its last line.
  const lastByte = probe.findLastIndex((byte) => byte !== 0);
  const content = lastByte < 0 ? probe : probe.subarray(0, lastByte + 1);
  const controls = content.filter((byte) => byte < 0x20 && !HARMLESS_CONTROLS.includes(byte));
  return controls.length > MOST_CONTROL_BYTES * content.length;
}

function describeNonText(probe: Uint8Array, text: string): string | undefined {
  const known = [...UNREAD, ...READ_AS_SOURCES].find(([start]) => text.startsWith(start));
  if (known) return known[1];
  if (looksBinary(probe)) return 'a binary file';
  if (looksLikeHtml(text)) return 'an HTML page';
  if (/^\s*<\?xml\b/.test(text)) return 'an XML document';
  if (/^\s*(\{\s*"|\[\s*[[{])/.test(text)) return 'JSON';
  return undefined;
}

/** Throws if a file's first bytes show that it is no table of text. */
export function refuseNonText(head: Uint8Array, name: string): void {
  const probe = head.subarray(0, PROBE_BYTES);
  const text = String.fromCharCode(...probe);
  const description = describeNonText(probe, text);
  if (description === undefined) return;
  let advice = 'Export its data as CSV.';
  if (description === 'an HTML page') advice = 'Check the address.';
  if (READ_AS_SOURCES.some(([start]) => text.startsWith(start))) advice = 'Use openSource.';
  throw new GraticuleError(
    'unsupported-format',
    `${name} is ${description}, not a table of text. ${advice}`,
  );
}
