import { hasSignature } from './bytes/byte-buffer';
import type { Format } from './format';

type Open = Format['open'];

/** A reader that is loaded when the first such file is opened. */
function lazily(load: () => Promise<Open>): Open {
  return async (file, context) => (await load())(file, context);
}

function beginsWith(...signatures: string[]): (head: Uint8Array) => boolean {
  return (head) => signatures.some((signature) => hasSignature(head, signature));
}

/** A user block, as in MATLAB's files, may come first. */
function isHdf5(head: Uint8Array): boolean {
  return [0, 512, 1024, 2048].some((at) => hasSignature(head, '\x89HDF\r\n\x1a\n', at));
}

/** Text may begin with "BM" too, but has no zeros where the size of the header stands. */
function isBmp(head: Uint8Array): boolean {
  return hasSignature(head, 'BM') && hasSignature(head, '\0\0\0', 15);
}

/** The first member's name follows a zip archive's first 30 bytes. */
function isNpz(head: Uint8Array): boolean {
  const nameEnd = 30 + head[26] + 256 * head[27];
  return hasSignature(head, 'PK\x03\x04') && hasSignature(head, '.npy', nameEnd - 4);
}

function isOtherPicture(head: Uint8Array): boolean {
  const isWebp = hasSignature(head, 'RIFF') && hasSignature(head, 'WEBP', 8);
  return isWebp || hasSignature(head, 'ftypavi', 4) || beginsWith('GIF87a', 'GIF89a')(head);
}

/** The formats of a single binary file. A function, so that a bundle with no source drops them. */
export function builtInFormats(): Format[] {
  return [
    {
      name: 'netcdf',
      recognize: beginsWith('CDF\x01', 'CDF\x02', 'CDF\x05'),
      extensions: ['.nc', '.nc4'],
      appends: true,
      open: lazily(async () => (await import('./netcdf/open-netcdf')).openNetcdf),
    },
    {
      name: 'hdf5',
      recognize: isHdf5,
      extensions: ['.h5', '.hdf5', '.he5', '.nxs'],
      open: lazily(async () => (await import('./hdf5/open-hdf5')).openHdf5),
    },
    {
      name: 'fits',
      recognize: beginsWith('SIMPLE  ='),
      extensions: ['.fits', '.fts'],
      open: lazily(async () => (await import('./fits/open-fits')).openFits),
    },
    {
      name: 'npy',
      recognize: beginsWith('\x93NUMPY'),
      extensions: ['.npy'],
      open: lazily(async () => (await import('./numpy/open-npy')).openNpy),
    },
    {
      name: 'npz',
      recognize: isNpz,
      extensions: ['.npz'],
      open: lazily(async () => (await import('./numpy/open-npz')).openNpz),
    },
    {
      name: 'tiff',
      recognize: beginsWith('II*\0', 'MM\0*', 'II+\0', 'MM\0+'),
      extensions: ['.tif', '.tiff'],
      open: lazily(async () => (await import('./tiff/open-tiff')).openTiff),
    },
    {
      name: 'png',
      recognize: beginsWith('\x89PNG'),
      extensions: ['.png'],
      open: lazily(async () => (await import('./pictures/open-png')).openPng),
    },
    {
      name: 'jpeg',
      recognize: beginsWith('\xff\xd8\xff'),
      extensions: ['.jpg', '.jpeg'],
      open: lazily(async () => (await import('./pictures/open-jpeg')).openJpeg),
    },
    {
      name: 'bmp',
      recognize: isBmp,
      extensions: ['.bmp'],
      open: lazily(async () => (await import('./pictures/open-bmp')).openBmp),
    },
    {
      name: 'picture',
      recognize: isOtherPicture,
      extensions: ['.gif', '.webp', '.avif', '.ico', '.heic', '.jxl'],
      open: lazily(async () => (await import('./pictures/open-in-browser')).openInBrowser),
    },
    {
      name: 'bis',
      // In GBK these two bytes are a character, with which a table of text may begin.
      recognize: (head) => hasSignature(head, '\xb0\xe6') && (head.length <= 4 || head.includes(0)),
      extensions: ['.bis'],
      appends: true,
      open: lazily(async () => (await import('./bis/open-bis')).openBis),
    },
  ];
}
