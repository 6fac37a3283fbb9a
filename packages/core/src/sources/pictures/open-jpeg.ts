import { dataViewOf } from '../binary/number-types';
import { hasSignature } from '../bytes/byte-buffer';
import { type FileView, memoryView } from '../bytes/file-view';
import { corruptFile, cutShort, unsupportedFeature } from '../file-errors';
import type { FileContents, OpenContext } from '../format';
import { readDirectories, TAG } from '../tiff/directories';
import { canDecodePictures, decodeInBrowser } from './open-in-browser';
import { checkPictureSize, pictureFields } from './picture';

const MARKER = {
  baseline: 0xc0,
  progressive: 0xc2,
  lastFrame: 0xcf,
  end: 0xd9,
  scan: 0xda,
  exif: 0xe1,
};
/** These lie among the markers of frames, but are tables. */
const TABLES = [0xc4, 0xc8, 0xcc];
/** Each block of 8 × 8 pixels takes at least a bit. */
const MOST_PIXELS_TO_A_BYTE = 512;

interface Headers {
  width: number;
  height: number;
  exif: Uint8Array | undefined;
}

/** Reads the segments before the first scan, and refuses a size that the file cannot hold. */
function readHeaders(bytes: Uint8Array, name: string): Headers {
  if (!hasSignature(bytes, '\xff\xd8\xff'))
    throw corruptFile(name, 'it does not begin as a JPEG picture does');
  const view = dataViewOf(bytes);
  const headers: Headers = { width: 0, height: 0, exif: undefined };
  let at = 2;
  while (bytes[at + 1] !== MARKER.scan) {
    if (at + 10 > bytes.length) throw cutShort(name, 'its header', at + 10, bytes.length);
    const marker = bytes[at + 1];
    const end = marker === 0xff ? at + 1 : at + 2 + view.getUint16(at + 2);
    if (marker === MARKER.exif && hasSignature(bytes, 'Exif', at + 4))
      headers.exif = bytes.subarray(at + 10, end);
    if (marker >= MARKER.baseline && marker <= MARKER.lastFrame && !TABLES.includes(marker)) {
      if (marker > MARKER.progressive || bytes[at + 4] !== 8) {
        throw unsupportedFeature(
          name,
          'lossless, arithmetic or 12-bit JPEG',
          'Save it as PNG or TIFF.',
        );
      }
      [headers.height, headers.width] = [view.getUint16(at + 5), view.getUint16(at + 7)];
    }
    at = end;
  }

  const { width, height } = headers;
  const hasEnd =
    bytes.findLastIndex((byte, i) => byte === MARKER.end && bytes[i - 1] === 0xff) > at;
  if (!hasEnd) throw corruptFile(name, 'it is cut short, as it has no end marker');
  if (width * height === 0 || width * height > MOST_PIXELS_TO_A_BYTE * bytes.length) {
    throw corruptFile(name, `its data is not that of ${width} × ${height} pixels`);
  }
  checkPictureSize(name, width, height, 4);
  return headers;
}

/** As in a browser, Exif data that cannot be read leaves the picture as it is stored. */
async function orientationOf(exif: Uint8Array | undefined): Promise<number> {
  const directories =
    exif && (await readDirectories(memoryView(exif, 'Exif'), undefined).catch(() => []));
  const orientation = directories?.at(0)?.number(TAG.orientation, 1) ?? 1;
  return orientation >= 1 && orientation <= 8 ? orientation : 1;
}

/** A JPEG picture, decoded by the browser where there is one. */
export async function openJpeg(file: FileView, context: OpenContext): Promise<FileContents> {
  const bytes = await file.read(0, file.size, context);
  const headers = readHeaders(bytes, file.name);
  if (canDecodePictures()) return decodeInBrowser(bytes, file.name, false);

  const { default: jpeg } = await import('jpeg-js');
  const { width, height, data } = jpeg.decode(bytes, {
    useTArray: true,
    formatAsRGBA: false,
    tolerantDecoding: false,
    maxResolutionInMP: (headers.width * headers.height + 1) / 1e6,
    maxMemoryUsageInMB: 2048,
  });
  const orientation = await orientationOf(headers.exif);
  const pixels = { samples: data, channels: 3 };
  return {
    fields: pictureFields({ width, height, orientation, hasAlpha: false, pixels: () => pixels }),
  };
}
