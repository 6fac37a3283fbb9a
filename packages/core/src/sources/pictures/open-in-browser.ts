import { GraticuleError } from '../../errors/graticule-error';
import type { FileView } from '../bytes/file-view';
import type { FileContents, OpenContext } from '../format';
import { checkPictureSize, pictureFields } from './picture';

export function canDecodePictures(): boolean {
  return typeof createImageBitmap === 'function' && typeof OffscreenCanvas === 'function';
}

/** Decodes in the browser, which does so beside the page's thread, and turns the picture upright. */
export async function decodeInBrowser(
  bytes: Uint8Array,
  name: string,
  hasAlpha: boolean,
): Promise<FileContents> {
  const asStored = { colorSpaceConversion: 'none', premultiplyAlpha: 'none' } as const;
  const bitmap = await createImageBitmap(new Blob([bytes as BlobPart]), asStored).catch(
    (cause: unknown) => {
      const message = `${name} is damaged, or is a kind of picture that this browser cannot decode. Save it as PNG.`;
      throw new GraticuleError('corrupt-file', message, { cause });
    },
  );
  try {
    const { width, height } = bitmap;
    checkPictureSize(name, width, height, 4);
    const context = new OffscreenCanvas(width, height).getContext('2d', {
      willReadFrequently: true,
    });
    if (!context) throw new Error('the browser gave no canvas');
    context.drawImage(bitmap, 0, 0);
    const pixels = { samples: context.getImageData(0, 0, width, height).data, channels: 4 };
    return { fields: pictureFields({ width, height, hasAlpha, pixels: () => pixels }) };
  } finally {
    bitmap.close();
  }
}

/** Any other picture that the browser decodes, such as GIF, WebP or AVIF, at 8 bits. */
export async function openInBrowser(file: FileView, context: OpenContext): Promise<FileContents> {
  if (!canDecodePictures()) {
    throw new GraticuleError(
      'unsupported-format',
      `${file.name} is a kind of picture that only a browser decodes. Save it as PNG or TIFF.`,
    );
  }
  return decodeInBrowser(await file.read(0, file.size, context), file.name, true);
}
