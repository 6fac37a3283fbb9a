import { afterEach, expect, test, vi } from 'vitest';
import { openSource } from '../../index';

afterEach(() => vi.unstubAllGlobals());

/** Black, but for one orange pixel in the top row. */
function largePicture() {
  const canvas = new OffscreenCanvas(800, 400);
  const context = canvas.getContext('2d');
  context.fillRect(0, 0, 800, 400);
  context.fillStyle = 'rgb(200, 100, 0)';
  context.fillRect(5, 0, 1, 1);
  return canvas.convertToBlob();
}

async function redsOf(picture) {
  const { values } = await (await openSource(picture)).readMatrix('RED');
  return [values[399 * 800 + 5], values.reduce((sum, value) => sum + value, 0)];
}

test('a large PNG is decoded in a worker', async () => {
  const replies = vi.fn();
  class Watched extends Worker {
    constructor(...given) {
      super(...given);
      this.addEventListener('message', replies);
    }
  }
  vi.stubGlobal('Worker', Watched);
  expect(await redsOf(await largePicture())).toEqual([200, 200]);
  expect(replies).toHaveBeenCalledOnce();
});

test('where no worker can start, it is decoded in the page', async () => {
  vi.stubGlobal('Worker', function refuse() {
    throw new Error('Forbidden');
  });
  expect(await redsOf(await largePicture())).toEqual([200, 200]);
});
