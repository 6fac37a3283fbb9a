import type { SourceInput } from '@graticule/core';

/** Something to open: a URL on the server, a file, or a folder. */
export interface NamedInput {
  name: string;
  input: SourceInput;
}

function oneEach(files: readonly File[]): NamedInput[] {
  return files.map((file) => ({ name: file.name, input: file }));
}

/** What was chosen in a file input. Files with a `format` among them are a dirfile. */
export function chosenInputs(files: readonly File[]): NamedInput[] {
  const isFolder = files.some(
    ({ name, webkitRelativePath }) => name === 'format' || webkitRelativePath,
  );
  if (!isFolder) return oneEach(files);
  return [{ name: files[0].webkitRelativePath.split('/')[0] || 'dirfile', input: files }];
}

/** What was dropped. A folder goes by its entry, through which it can be followed. */
export function droppedInputs({ items, files }: DataTransfer): NamedInput[] {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry());
  const folders = entries.flatMap((entry) => (entry?.isDirectory ? [entry] : []));
  const loose = Array.from(files).filter(
    ({ name }) => !folders.some((folder) => folder.name === name),
  );
  return [...folders.map((entry) => ({ name: entry.name, input: entry })), ...chosenInputs(loose)];
}
