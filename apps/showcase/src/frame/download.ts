/** Time for the browser to begin reading the file. */
const KEEP_MS = 10_000;

export function download(blob: Blob, name: string): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
