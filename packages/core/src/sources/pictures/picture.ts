import { MAX_LENGTH } from '../../arrays/limits';
import { GraticuleError } from '../../errors/graticule-error';
import type { FieldReader, MatrixReader } from '../field';

/** A decoded picture: its pixels row by row, each of `channels` samples. */
export interface Pixels {
  samples: ArrayLike<number>;
  /** Grey; grey and alpha; red, green and blue; or those and alpha. */
  channels: number;
  /** Whether the colours are three. Default: if there are three channels or more. */
  isColour?: boolean;
}

export interface Picture {
  /** As it is stored. */
  width: number;
  height: number;
  hasAlpha: boolean;
  /** How it is stored, by the codes of TIFF and Exif. Default 1: from the top left, along the rows. */
  orientation?: number;
  /** Default 1. */
  pageCount?: number;
  pixels(page: number, signal?: AbortSignal): Pixels | Promise<Pixels>;
}

/** The orientation of rows that are stored from the bottom up. */
export const BOTTOM_UP = 4;

type Channel = (pixels: Pixels) => (at: number) => number;

function isInColour({ channels, isColour = channels >= 3 }: Pixels): boolean {
  return isColour;
}

function colour(index: number): Channel {
  return (pixels) => {
    const offset = isInColour(pixels) ? index : 0;
    return (at) => pixels.samples[at + offset];
  };
}

/** ITU-R BT.601's luma, in thousandths, so that a grey keeps its value exactly. */
const grey: Channel = (pixels) => {
  const { samples } = pixels;
  if (!isInColour(pixels)) return (at) => samples[at];
  return (at) => (299 * samples[at] + 587 * samples[at + 1] + 114 * samples[at + 2]) / 1000;
};

const alpha: Channel = (pixels) => {
  const offset = isInColour(pixels) ? 3 : 1;
  return (at) => pixels.samples[at + offset];
};

/** Refuses a size before any of it is allocated. */
export function checkPictureSize(
  name: string,
  width: number,
  height: number,
  channels: number,
): void {
  if (width * height * channels <= MAX_LENGTH) return;
  throw new GraticuleError(
    'limit-exceeded',
    `${name} claims ${width} × ${height} pixels, but a picture holds at most ${MAX_LENGTH} samples.`,
  );
}

/** The stored pixel at the bottom left of the upright picture, and the steps to the right and upward. */
function walkOf({ width, height, orientation = 1 }: Picture): {
  origin: number;
  right: number;
  up: number;
} {
  const runsLeft = [2, 3, 5, 6].includes(orientation);
  const runsUp = [1, 2, 6, 7].includes(orientation);
  const alongRow = runsLeft ? -1 : 1;
  const acrossRows = runsUp ? -width : width;
  const origin = (runsUp ? (height - 1) * width : 0) + (runsLeft ? width - 1 : 0);
  return orientation > 4
    ? { origin, right: acrossRows, up: alongRow }
    : { origin, right: alongRow, up: acrossRows };
}

/** A picture's fields, upright with row 0 at the bottom. Each is also a vector of its first page. */
export function pictureFields(picture: Picture): FieldReader[] {
  const { orientation = 1, pageCount = 1 } = picture;
  const [width, height] =
    orientation > 4 ? [picture.height, picture.width] : [picture.width, picture.height];
  const { origin, right, up } = walkOf(picture);
  const channels = {
    GRAY: grey,
    RED: colour(0),
    GREEN: colour(1),
    BLUE: colour(2),
    ...(picture.hasAlpha && { ALPHA: alpha }),
  };

  return Object.entries(channels).flatMap(([name, channel]): FieldReader[] => {
    const read: MatrixReader['read'] = async ({ start, end, frame, signal }) => {
      const pixels = await picture.pixels(frame, signal);
      const valueAt = channel(pixels);
      const values = new Float64Array(end - start);
      for (let i = 0; i < values.length; i++) {
        const ix = (start + i) % width;
        const iy = (start + i - ix) / width;
        values[i] = valueAt((origin + ix * right + iy * up) * pixels.channels);
      }
      return values;
    };
    return [
      { name, kind: 'matrix', width, height, frameCount: pageCount, read },
      { name, kind: 'vector', hidden: true, frameCount: width * height, read },
    ];
  });
}
