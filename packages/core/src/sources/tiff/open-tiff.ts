import { countOf } from '../../errors/describe';
import type { FileView } from '../bytes/file-view';
import { corruptFile } from '../file-errors';
import type { FileContents, OpenContext } from '../format';
import { pictureFields, type Pixels } from '../pictures/picture';
import { WarningList } from '../text/warnings';
import { type Directory, readDirectories, TAG } from './directories';
import { decodePage, describePage } from './page';

const RGB = 2;

function isThumbnail(tags: Directory): boolean {
  return (tags.number(TAG.subfileType, 0) & 1) === 1;
}

function isLike(first: Directory, other: Directory): boolean {
  const same = [TAG.width, TAG.height, TAG.samplesPerPixel, TAG.orientation];
  return same.every((tag) => first.number(tag, 1) === other.number(tag, 1));
}

/** A TIFF or BigTIFF file. The pages of a stack are frames, and each is read when it is asked for. */
export async function openTiff(file: FileView, { signal }: OpenContext): Promise<FileContents> {
  const directories = await readDirectories(file, signal);
  const full = directories.filter((tags) => !isThumbnail(tags));
  const first = full.at(0) ?? directories.at(0);
  if (!first) throw corruptFile(file.name, 'it has no page');
  const pages = full.length > 0 ? full.filter((tags) => isLike(first, tags)) : [first];
  const { width, height, channels, photometric } = await describePage(file, first, signal);

  const warnings = new WarningList();
  if (pages.length < full.length) {
    warnings.add(
      {},
      `left out ${countOf(full.length - pages.length, 'page')} of another size than the first.`,
    );
  }
  const extraChannels = channels - (photometric === RGB ? 3 : 1);
  if (extraChannels > 1)
    warnings.add({}, `left out ${countOf(extraChannels - 1, 'channel')} beyond ALPHA.`);

  let recent: { page: number; pixels: Pixels } | undefined;
  async function pixels(page: number, stop?: AbortSignal): Promise<Pixels> {
    if (recent?.page !== page) recent = { page, pixels: await decodePage(file, pages[page], stop) };
    return recent.pixels;
  }
  const stored = first.number(TAG.orientation, 1);
  const orientation = stored >= 1 && stored <= 8 ? stored : 1;
  const description = await first.text(TAG.description, signal);
  return {
    fields: pictureFields({
      width,
      height,
      orientation,
      hasAlpha: extraChannels > 0,
      pageCount: pages.length,
      pixels,
    }),
    header: description.split(/\r?\n/).filter((line) => line !== ''),
    warnings: warnings.toArray(),
  };
}
