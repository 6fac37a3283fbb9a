import type { PlotHandle } from '@graticule/components';
import type { FigureFormat } from '../../server/launch';

interface Panel {
  handle: PlotHandle;
  box: DOMRect;
}

/** A tab's plots as one picture, each where it stands on the screen. */
export interface Figure {
  /** `scale` is a PNG's pixels to a CSS pixel. */
  toBlob(format: FigureFormat, scale?: number): Promise<Blob>;
}

function boundsOf(panels: readonly Panel[]): DOMRect {
  if (panels.length === 0) throw new Error('There is no plot to export.');
  const [left, top] = (['left', 'top'] as const).map((side) =>
    Math.min(...panels.map(({ box }) => box[side])),
  );
  const [right, bottom] = (['right', 'bottom'] as const).map((side) =>
    Math.max(...panels.map(({ box }) => box[side])),
  );
  return new DOMRect(left, top, Math.round(right - left), Math.round(bottom - top));
}

async function toSvg(panels: readonly Panel[]): Promise<string> {
  const { left, top, width, height } = boundsOf(panels);
  const pictures = await Promise.all(panels.map(({ handle }) => handle.toSVG()));
  const placed = panels.map(({ box }, index) => {
    const shift = `${Math.round(box.left - left)} ${Math.round(box.top - top)}`;
    return `<g transform="translate(${shift})">${pictures[index]}</g>`;
  });
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const paper = `<rect width="${width}" height="${height}" fill="${paperColor()}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${paper}${placed.join('')}</svg>`;
}

function paperColor(): string {
  return getComputedStyle(document.body).backgroundColor;
}

async function toPng(panels: readonly Panel[], scale: number): Promise<Blob> {
  const { left, top, width, height } = boundsOf(panels);
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw a picture of this size.');
  context.fillStyle = paperColor();
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const { handle, box } of panels) {
    const picture = await createImageBitmap(await handle.toPNG({ scale }));
    const [x, y] = [box.left - left, box.top - top].map((length) => Math.round(length * scale));
    context.drawImage(picture, x, y);
  }
  return canvas.convertToBlob({ type: 'image/png' });
}

export function figureOf(findPanels: () => Panel[]): Figure {
  return {
    async toBlob(format, scale = 2) {
      if (format === 'png') return toPng(findPanels(), scale);
      return new Blob([await toSvg(findPanels())], { type: 'image/svg+xml' });
    },
  };
}
