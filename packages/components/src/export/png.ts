import { GraticuleError } from '@graticule/core';
import { checkOptionNames, checkPositive } from '@graticule/core/internal';
import type { PlotController } from '../plot/controller';
import { exportSvg } from './svg';

/** The options of a plot's `toPNG`. */
export interface PngOptions {
  /** Image pixels to a CSS pixel. Default 2. */
  scale?: number;
}

/** Data is reduced to at most this many steps a CSS pixel. */
const FINEST_DETAIL = 6;

export async function exportPng(plot: PlotController, options: PngOptions = {}): Promise<Blob> {
  checkOptionNames('toPNG', options, ['scale']);
  const { scale = 2 } = options;
  checkPositive('toPNG', 'scale', scale);
  const svg = await exportSvg(plot, Math.min(scale, FINEST_DETAIL));
  const url = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  try {
    const image = new Image();
    image.src = url;
    await image.decode();
    const canvas = new OffscreenCanvas(
      Math.round(image.width * scale),
      Math.round(image.height * scale),
    );
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } catch (cause) {
    throw GraticuleError.from(cause, 'export-failed', `toPNG at scale ${scale}`);
  } finally {
    URL.revokeObjectURL(url);
  }
}
