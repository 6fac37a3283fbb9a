import type { SourceInput } from '@graticule/core';

/** What was dropped. A folder goes by its entry, and loose files with a `format` among them are a dirfile. */
export function droppedInputs({ items, files }: DataTransfer): SourceInput[] {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry());
  const folders = entries.flatMap((entry) => (entry?.isDirectory ? [entry] : []));
  const loose = Array.from(files).filter(
    ({ name }) => !folders.some((folder) => folder.name === name),
  );
  const isDirfile = loose.some(({ name }) => name === 'format');
  return [...folders, ...(isDirfile ? [loose] : loose)];
}
