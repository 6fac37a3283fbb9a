import type { GridShape } from '../../arrays/grid';
import { arrayField } from '../binary/array-field';
import { numberType } from '../binary/number-types';
import { readItems } from '../binary/stored-array';
import type { FileView } from '../bytes/file-view';
import type { FieldReader } from '../field';
import type { WarningList } from '../text/warnings';
import { numberDecoder } from './numbers';
import { numberOf, textOf, type Hdu } from './hdus';

/** A turn that moves no pixel of even a large image by much. */
const NEGLIGIBLE_TURN = 1e-6;

/** How far world axis `i` moves for a step along pixel axis `j`, both counted from 1. */
function stepOf(hdu: Hdu, i: number, j: number): number {
  const hasMatrix = Object.keys(hdu.keywords).some((key) => /^CD\d_\d$/.test(key));
  if (hasMatrix) return numberOf(hdu, `CD${i}_${j}`) ?? 0;
  return (numberOf(hdu, `CDELT${i}`) ?? 1) * (numberOf(hdu, `PC${i}_${j}`) ?? Number(i === j));
}

/** World = CRVAL + step · (pixel − CRPIX), with pixels from 1. With no keywords, pixels from 0. */
function axisOf(hdu: Hdu, axis: number): [origin: number, step: number] {
  const step = stepOf(hdu, axis, axis) || 1;
  const value = numberOf(hdu, `CRVAL${axis}`);
  const pixel = numberOf(hdu, `CRPIX${axis}`);
  if (value === undefined && pixel === undefined) return [0, step];
  return [(value ?? 0) + (1 - (pixel ?? 0)) * step, step];
}

function placing(hdu: Hdu, warnings: WarningList): Partial<GridShape> {
  const leans = (i: number, j: number): boolean =>
    Math.abs(stepOf(hdu, i, j)) > NEGLIGIBLE_TURN * Math.abs(stepOf(hdu, i, i));
  const [[x0, dx], [y0, dy]] = [axisOf(hdu, 1), axisOf(hdu, 2)];
  const isTurned = leans(1, 2) || leans(2, 1) || (numberOf(hdu, 'CROTA2') ?? 0) !== 0;
  if (!isTurned && [x0, dx, y0, dy].every(Number.isFinite)) return { x0, y0, dx, dy };
  warnings.add(
    { column: hdu.name },
    'its world coordinates are rotated, so it is placed by its pixels.',
  );
  return {};
}

/** The world coordinate of each sample of a spectrum, as `name/x`. */
function abscissa(hdu: Hdu): FieldReader {
  const [origin, step] = axisOf(hdu, 1);
  return {
    name: `${hdu.name}/x`,
    kind: 'vector',
    unit: textOf(hdu, 'CUNIT1'),
    frameCount: hdu.axes[0],
    read: ({ start, end }) =>
      new Float64Array(end - start).map((_, i) => origin + (start + i) * step),
  };
}

export function imageFields(file: FileView, hdu: Hdu, warnings: WarningList): FieldReader[] {
  const { name, axes, keywords, dataOffset } = hdu;
  const bits = numberOf(hdu, 'BITPIX') ?? 8;
  const itemBytes = Math.abs(bits) / 8;
  const type = numberType(bits < 0 ? 'float' : bits === 8 ? 'uint' : 'int', itemBytes);
  if (!type || axes.length === 0) return [];
  if (bits > 0 && 'BLANK' in keywords && !hdu.integers.has('BLANK')) {
    warnings.add({ column: name }, 'its BLANK is not written as an integer, and was ignored.');
  }

  const decode = numberDecoder(hdu, type, ['BSCALE', 'BZERO', 'BLANK']);
  const field = arrayField({
    name,
    unit: textOf(hdu, 'BUNIT'),
    attributes: keywords,
    shape: axes.toReversed(),
    read: async (asked) => decode(await readItems(file, { offset: dataOffset, itemBytes }, asked)),
  });
  if (field.kind === 'matrix') return [{ ...field, ...placing(hdu, warnings) }];
  return 'CRVAL1' in keywords ? [abscissa(hdu), field] : [field];
}
