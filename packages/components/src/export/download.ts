import type { PlotController } from '../plot/controller';
import { nameOf } from '../plot/summary';
import { exportCsv } from './csv';
import { exportPng } from './png';
import { csvFile, saveFile } from './save-file';
import { exportSvg } from './svg';

export type FileKind = 'svg' | 'png' | 'csv';

async function fileOf(plot: PlotController, kind: FileKind): Promise<Blob> {
  if (kind === 'png') return exportPng(plot);
  if (kind === 'svg') return new Blob([await exportSvg(plot)], { type: 'image/svg+xml' });
  return csvFile(await exportCsv(plot));
}

/** Saves the plot under its name. A failure is shown in the plot. */
export async function download(plot: PlotController, kind: FileKind): Promise<void> {
  try {
    saveFile(nameOf(plot.composition), kind, await fileOf(plot, kind), 'plot');
  } catch (error) {
    plot.showHint(error instanceof Error ? error.message : String(error));
  }
}
