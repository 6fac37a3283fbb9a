import { attributeFields } from '../binary/array-field';
import type { FileView } from '../bytes/file-view';
import type { FieldReader } from '../field';
import { unsupportedFeature } from '../file-errors';
import type { FileContents, OpenContext } from '../format';
import { WarningList } from '../text/warnings';
import { imageFields } from './image';
import { tableFields } from './table';
import { numberOf, readHdus, textOf, type Hdu } from './hdus';

const STRUCTURAL = /^(SIMPLE|BITPIX|NAXIS\d*|EXTEND|EXTNAME|BSCALE|BZERO|BLANK|CHECKSUM|DATASUM)$/;

/** What an HDU uses that cannot be read, and the way out. */
function obstacleOf(hdu: Hdu): [feature: string, advice: string] | undefined {
  const kind = textOf(hdu, 'XTENSION') ?? 'IMAGE';
  if (numberOf(hdu, 'ZIMAGE') === 1) return ['tile compression', 'Unpack it with funpack.'];
  if (numberOf(hdu, 'GROUPS') === 1) return ['random groups', 'Save them as a binary table.'];
  if (kind === 'IMAGE' || kind === 'BINTABLE') return undefined;
  return [`an extension of the type ${kind}`, 'Save it as a binary table.'];
}

/** A table's column goes by its own name where no other field has that, and always by the full one. */
function withShortNames(images: FieldReader[], columns: FieldReader[]): FieldReader[] {
  const shortOf = ({ name }: FieldReader): string => name.slice(name.indexOf('/') + 1);
  const uses = new Map<string, number>();
  for (const name of [...images.map((image) => image.name), ...columns.map(shortOf)]) {
    uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return columns.flatMap((column) =>
    uses.get(shortOf(column)) === 1
      ? [
          { ...column, name: shortOf(column) },
          { ...column, hidden: true },
        ]
      : [column],
  );
}

/** A FITS file: its images, its binary tables, and the keywords of its first header. */
export async function openFits(file: FileView, { signal }: OpenContext): Promise<FileContents> {
  const hdus = await readHdus(file, signal);
  const warnings = new WarningList('field');
  const images: FieldReader[] = [];
  const columns: FieldReader[] = [];
  const errors = [];
  for (const hdu of hdus) {
    const obstacle = obstacleOf(hdu);
    if (obstacle) {
      errors.push(unsupportedFeature(file.name, ...obstacle));
      warnings.add(
        { column: hdu.name },
        `this uses ${obstacle[0]}, and was left out. ${obstacle[1]}`,
      );
    } else if (textOf(hdu, 'XTENSION') === 'BINTABLE') {
      columns.push(...tableFields(file, hdu, warnings));
    } else {
      images.push(...imageFields(file, hdu, warnings));
    }
  }
  if (images.length + columns.length === 0 && errors.length > 0) throw errors[0];

  const { keywords, cards } = hdus[0];
  const described = Object.entries(keywords).filter(([key]) => !STRUCTURAL.test(key));
  return {
    fields: [
      ...images,
      ...withShortNames(images, columns),
      ...attributeFields(Object.fromEntries(described)),
    ],
    header: cards.filter((card) => card !== ''),
    warnings: warnings.toArray(),
  };
}
