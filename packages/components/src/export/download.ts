import type { PlotController } from '../plot/controller';
import { nameOf } from '../plot/summary';
import { exportCsv } from './csv';
import { exportPng } from './png';
import { exportSvg } from './svg';

export type FileKind = 'svg' | 'png' | 'csv';

const LONGEST_NAME = 60;
/** Time for the browser to begin reading the file. */
const KEEP_MS = 10_000;

async function fileOf(plot: PlotController, kind: FileKind): Promise<Blob> {
  if (kind === 'png') return exportPng(plot);
  if (kind === 'svg') return new Blob([await exportSvg(plot)], { type: 'image/svg+xml' });
  // Without the mark, Excel misreads a unit such as °C.
  return new Blob(['\ufeff', await exportCsv(plot)], { type: 'text/csv' });
}

/** Saves the plot under its name. A failure is shown in the plot. */
export async function download(plot: PlotController, kind: FileKind): Promise<void> {
  try {
    const link = document.createElement('a');
    const words = nameOf(plot.composition).match(/[\p{L}\d]+/gu) ?? ['plot'];
    link.download = `${words.join('-').slice(0, LONGEST_NAME)}.${kind}`;
    link.href = URL.createObjectURL(await fileOf(plot, kind));
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  } catch (error) {
    plot.showHint(error instanceof Error ? error.message : String(error));
  }
}
