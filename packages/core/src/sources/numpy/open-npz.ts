import { GraticuleError } from '../../errors/graticule-error';
import type { FileView } from '../bytes/file-view';
import type { FieldReader } from '../field';
import type { FileContents, OpenContext } from '../format';
import { WarningList } from '../text/warnings';
import { arrayFields } from './open-npy';
import { listZip, openMember } from './zip';

/** NumPy's `.npz`: a zip archive of arrays, each under its name. */
export async function openNpz(file: FileView, context: OpenContext): Promise<FileContents> {
  const { signal } = context;
  const fields: FieldReader[] = [];
  const warnings = new WarningList('field');
  let refusal = new GraticuleError('empty-file', `${file.name} holds no NumPy array.`);

  for (const entry of await listZip(file, { signal })) {
    if (!entry.name.endsWith('.npy')) {
      warnings.add({ column: entry.name }, 'this is no NumPy array, and was left out.');
      continue;
    }
    const name = entry.name.slice(0, -'.npy'.length);
    const nameOf = (member: string): string => (member === '' ? name : `${name}/${member}`);
    try {
      fields.push(...(await arrayFields(await openMember(file, entry, context), nameOf, signal)));
    } catch (error) {
      // A dict of settings is often saved beside the arrays, and should not keep them from being read.
      if (!(error instanceof GraticuleError) || error.code !== 'unsupported-format') throw error;
      warnings.add({ column: name }, `this was left out. ${error.message}`);
      refusal = error;
    }
  }
  if (fields.length === 0) throw refusal;
  return { fields, warnings: warnings.toArray() };
}
