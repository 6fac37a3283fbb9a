import { arrayField, attributeFields } from '../binary/array-field';
import type { FileView } from '../bytes/file-view';
import type { FieldReader } from '../field';
import type { FileContents, OpenContext } from '../format';
import { headerLines, withCoordinates } from '../netcdf/conventions';
import { WarningList } from '../text/warnings';
import { type DatasetEntry, listObjects } from './catalogue';
import { checkHeaps } from './check-heaps';
import { datasetArrays } from './dataset';
import { asVariable, longestAlong } from './netcdf4';

/** NetCDF's names have no slash before them, and HDF5's have; either spelling is understood. */
function underBothNames(field: FieldReader, isNetcdf: boolean): FieldReader[] {
  return [
    { ...field, hidden: isNetcdf },
    { ...field, name: field.name.slice(1), hidden: !isNetcdf },
  ];
}

/** An HDF5 or a NetCDF-4 file, which is held in memory as it is stored. */
export async function openHdf5(view: FileView, context: OpenContext): Promise<FileContents> {
  const { name, size } = view;
  const bytes = await view.read(0, size, context);
  await checkHeaps(bytes, name, context.signal);
  const warnings = new WarningList('field');
  const { datasets, groups, isNetcdf } = await listObjects(
    { bytes, name },
    warnings,
    context.signal,
  );

  const file = { name, bytes, isNetcdf };
  const lengths = longestAlong(datasets);
  function fieldsOf(entry: DatasetEntry): FieldReader[] {
    return datasetArrays(file, entry, warnings)
      .map((array) => (isNetcdf ? asVariable(array, entry, lengths.get(entry.scales[0])) : array))
      .map(arrayField);
  }
  const byPath = new Map(datasets.map((entry) => [entry.path, fieldsOf(entry)]));
  const fields = datasets.flatMap(({ path, scales }) => {
    const coordinateOf = (axis: 'x' | 'y'): FieldReader | undefined =>
      byPath.get(scales.at(axis === 'x' ? -1 : -2) ?? '')?.[0];
    return (byPath.get(path) ?? []).map((field) => withCoordinates(field, coordinateOf));
  });
  const ofGroups = [...groups].flatMap(([path, attributes]) =>
    attributeFields(attributes, path === '/' ? '' : `${path}@`),
  );
  return {
    fields: [...fields.flatMap((field) => underBothNames(field, isNetcdf)), ...ofGroups],
    header: headerLines(groups.get('/') ?? {}),
    warnings: warnings.toArray(),
  };
}
