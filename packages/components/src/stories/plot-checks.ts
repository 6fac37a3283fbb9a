import type { StoryContext } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';

/** As much of a play function's context as a check needs. */
export type Scene = Pick<StoryContext, 'canvas'>;

export const WAITING = /waiting for data/;

/** Whether the layers have painted anything. It throws until the plot's first paint. */
function hasInk(figure: HTMLElement): boolean {
  const surface = figure.querySelector('canvas');
  const context = surface?.getContext('2d');
  if (!surface || !context || surface.width === 0) throw new Error('The plot is not painted.');
  const { data } = context.getImageData(0, 0, surface.width, surface.height);
  return new Uint32Array(data.buffer).some((pixel) => pixel !== 0);
}

/** Every plot has its data and has painted it, and none shows an error. */
export async function expectDrawn({ canvas }: Scene): Promise<void> {
  for (const figure of await canvas.findAllByRole('figure')) {
    await waitFor(() => expect(figure).not.toHaveAccessibleDescription(WAITING));
    await waitFor(() => expect(hasInk(figure)).toBe(true));
  }
  await expect(canvas.queryByRole('alert')).toBeNull();
}

/** The plot has its frame and nothing in it, and shows no error. */
export async function expectBlank({ canvas }: Scene): Promise<void> {
  const figure = canvas.getByRole('figure');
  await expect(await waitFor(() => hasInk(figure))).toBe(false);
  await expect(canvas.queryByRole('alert')).toBeNull();
}

/** Waits until a plot tells a screen reader this. */
export async function expectDescribed(figure: HTMLElement, words: RegExp): Promise<void> {
  await waitFor(() => expect(figure).toHaveAccessibleDescription(words));
}
