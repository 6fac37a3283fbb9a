const LONGEST_NAME = 60;
/** Time for the browser to begin reading the file. */
const KEEP_MS = 10_000;

export function csvFile(text: string): Blob {
  // Without the mark, Excel misreads a unit such as °C.
  return new Blob(['\ufeff', text], { type: 'text/csv' });
}

/** Downloads a file, named by the words of `title`. */
export function saveFile(title: string, extension: string, file: Blob, untitled = 'data'): void {
  const link = document.createElement('a');
  const words = title.match(/[\p{L}\d]+/gu) ?? [untitled];
  link.download = `${words.join('-').slice(0, LONGEST_NAME)}.${extension}`;
  link.href = URL.createObjectURL(file);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
