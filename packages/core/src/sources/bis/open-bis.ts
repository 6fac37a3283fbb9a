import { dataViewOf } from '../binary/number-types';
import type { FileView } from '../bytes/file-view';
import type { MatrixReader } from '../field';
import { corruptFile, cutShort } from '../file-errors';
import type { FileContents, OpenContext } from '../format';

const MAGIC = 0xe6b0;
const FILE_HEADER_BYTES = 4;
const IMAGES_IN_A_FRAME = 5;
/** An image begins with its width, its height and two numbers that are not used. */
const IMAGE_HEADER_BYTES = 8;

interface StoredImage {
  width: number;
  height: number;
  pixels: Uint8Array;
}

/** A frame begins with each image's offset. One that is absent, or does not fit, is empty. */
function findImage(frame: Uint8Array, index: number): StoredImage {
  const view = dataViewOf(frame);
  const offset = view.getUint16(2 * index, true);
  const start = offset + IMAGE_HEADER_BYTES;
  if (offset > 0 && start <= frame.length) {
    const width = view.getUint16(offset, true);
    const height = view.getUint16(offset + 2, true);
    const end = start + width * height;
    if (end > start && end <= frame.length)
      return { width, height, pixels: frame.subarray(start, end) };
  }
  return { width: 0, height: 0, pixels: new Uint8Array(0) };
}

/** A BIT image stream: frames of one size, each with up to five grey pictures, `IMG1` to `IMG5`. */
export async function openBis(file: FileView, { signal }: OpenContext): Promise<FileContents> {
  const { name, size } = file;
  if (size < FILE_HEADER_BYTES) throw cutShort(name, 'its header', FILE_HEADER_BYTES, size);
  const header = dataViewOf(await file.read(0, FILE_HEADER_BYTES, { signal }));
  const frameBytes = header.getUint16(2, true);
  if (header.getUint16(0, true) !== MAGIC || frameBytes < 2 * IMAGES_IN_A_FRAME) {
    throw corruptFile(name, 'it does not begin as a BIT image stream does');
  }
  const frameCount = Math.floor((size - FILE_HEADER_BYTES) / frameBytes);

  function readFrame(frame: number, stop?: AbortSignal): Promise<Uint8Array> {
    const start = FILE_HEADER_BYTES + frame * frameBytes;
    return file.read(start, start + frameBytes, { signal: stop });
  }
  const latest =
    frameCount > 0 ? await readFrame(frameCount - 1, signal) : new Uint8Array(frameBytes);

  const fields = Array.from({ length: IMAGES_IN_A_FRAME }, (_, index): MatrixReader => {
    const imageIn = async (frame: number, stop?: AbortSignal): Promise<StoredImage> =>
      findImage(frame === frameCount - 1 ? latest : await readFrame(frame, stop), index);
    const { width, height } = findImage(latest, index);
    return {
      name: `IMG${index + 1}`,
      kind: 'matrix',
      width,
      height,
      frameCount,
      defaultFrame: -1,
      shapeOf: imageIn,
      async read({ frame, start, end, signal: stop }) {
        const image = await imageIn(frame, stop);
        return new Float64Array(end - start).map((_, i) => {
          const fromTop = image.height - 1 - Math.floor((start + i) / image.width);
          return image.pixels[fromTop * image.width + ((start + i) % image.width)];
        });
      },
    };
  });
  return { fields, frameCount };
}
