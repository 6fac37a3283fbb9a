import type * as H5 from 'h5wasm';
import { GraticuleError } from '../../errors/graticule-error';
import type { Attributes } from '../field';
import type { WarningList } from '../text/warnings';
import type { Hdf5 } from './library';

export interface DatasetEntry {
  path: string;
  metadata: H5.Metadata;
  attributes: Attributes;
  /** Of each dimension, the path of its coordinate, if it has one. */
  scales: (string | undefined)[];
  filters: H5.Filter[];
}

export interface Catalogue {
  datasets: DatasetEntry[];
  /** The attributes of each group, by its path. The root's is `/`. */
  groups: Map<string, Attributes>;
  isNetcdf: boolean;
}

const MOST_OBJECTS = 100_000;
const LONGEST_ATTRIBUTE_BYTES = 1 << 20;
const BOOKKEEPING = /^(_NCProperties|_Netcdf4\w+|_nc3_strict|DIMENSION_LIST|REFERENCE_LIST)$/;

function toAttribute(value: unknown): Attributes[string] | undefined {
  const items = [value].flat().map((item) => (typeof item === 'boolean' ? Number(item) : item));
  if (items.every((item) => typeof item === 'string')) return items.join(', ');
  if (!items.every((item) => typeof item === 'number')) return undefined;
  return items.length === 1 ? items[0] : items;
}

/** Those that are numbers or text. */
function readAttributes({ attrs }: H5.Group | H5.Dataset): Attributes {
  const entries = Object.keys(attrs).flatMap((name) => {
    if (BOOKKEEPING.test(name)) return [];
    const { size, total_size: length, type } = attrs[name].metadata;
    const isHalf = type === 1 && size !== 4 && size !== 8;
    if (isHalf || size * length > LONGEST_ATTRIBUTE_BYTES) return [];
    const value = toAttribute(attrs[name].json_value);
    return value === undefined ? [] : [[name, value] as const];
  });
  return Object.fromEntries(entries);
}

function describeDataset(dataset: H5.Dataset): DatasetEntry {
  const { path, metadata, filters } = dataset;
  const shape = metadata.shape ?? [];
  const hasScales = 'DIMENSION_LIST' in dataset.attrs;
  const scales = shape.map((_, axis) =>
    hasScales ? dataset.get_attached_scales(axis).at(0) : undefined,
  );
  return { path, metadata, attributes: readAttributes(dataset), scales, filters };
}

/** Every dataset and group of a file. */
export function listObjects(
  hdf5: Hdf5,
  file: H5.File,
  name: string,
  warnings: WarningList,
): Catalogue {
  const paths = file.paths();
  if (paths.length > MOST_OBJECTS) {
    throw new GraticuleError(
      'limit-exceeded',
      `${name} has more than ${MOST_OBJECTS} objects. Split the file.`,
    );
  }
  const groups = new Map([['/', readAttributes(file)]]);
  const datasets: DatasetEntry[] = [];
  let isNetcdf = '_NCProperties' in file.attrs;

  for (const path of paths.map((relative) => `/${relative}`)) {
    const object = file.get(path);
    if (object instanceof hdf5.Group) {
      groups.set(path, readAttributes(object));
    } else if (object instanceof hdf5.Dataset) {
      isNetcdf ||= '_Netcdf4Dimid' in object.attrs;
      datasets.push(describeDataset(object));
    } else if (object instanceof hdf5.ExternalLink) {
      warnings.add(
        { column: path },
        `this links to the file ${object.filename}, and was left out.`,
      );
    } else if (object instanceof hdf5.BrokenSoftLink) {
      warnings.add({ column: path }, `this links to ${object.target}, which does not exist.`);
    }
  }
  return { datasets, groups, isNetcdf };
}
