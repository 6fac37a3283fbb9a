import type * as H5 from 'h5wasm';
import { GraticuleError } from '../../errors/graticule-error';
import { Pacer } from '../bytes/pacer';
import type { Attributes } from '../field';
import type { WarningList } from '../text/warnings';
import { type Hdf5, withFile } from './library';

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
const OBJECTS_AT_ONCE = 100;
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

function addObject(
  catalogue: Catalogue,
  path: string,
  { file, hdf5 }: { file: H5.File; hdf5: Hdf5 },
  warnings: WarningList,
): void {
  const object = file.get(path);
  if (object instanceof hdf5.Group) {
    catalogue.isNetcdf ||= '_NCProperties' in object.attrs;
    catalogue.groups.set(path, readAttributes(object));
  } else if (object instanceof hdf5.Dataset) {
    catalogue.isNetcdf ||= '_Netcdf4Dimid' in object.attrs;
    catalogue.datasets.push(describeDataset(object));
  } else if (object instanceof hdf5.ExternalLink) {
    warnings.add({ column: path }, `this links to the file ${object.filename}, and was left out.`);
  } else if (object instanceof hdf5.BrokenSoftLink) {
    warnings.add({ column: path }, `this links to ${object.target}, which does not exist.`);
  }
}

/** Every dataset and group of a file. */
export async function listObjects(
  stored: { bytes: Uint8Array; name: string },
  warnings: WarningList,
  signal: AbortSignal | undefined,
): Promise<Catalogue> {
  const paths = await withFile(stored, (file) => ['', ...file.paths()].map((path) => `/${path}`));
  if (paths.length > MOST_OBJECTS) {
    throw new GraticuleError(
      'limit-exceeded',
      `${stored.name} has more than ${MOST_OBJECTS} objects. Split the file.`,
    );
  }
  const catalogue: Catalogue = { datasets: [], groups: new Map(), isNetcdf: false };
  const pacer = new Pacer(signal);
  for (let first = 0; first < paths.length; first += OBJECTS_AT_ONCE) {
    await withFile(stored, (file, hdf5) => {
      for (const path of paths.slice(first, first + OBJECTS_AT_ONCE)) {
        addObject(catalogue, path, { file, hdf5 }, warnings);
      }
    });
    await pacer.step();
  }
  return catalogue;
}
