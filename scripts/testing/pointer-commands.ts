import type {} from '@vitest/browser-playwright';
import type { BrowserCommand } from 'vitest/node';

type Step =
  | [action: 'move' | 'wheel', x: number, y: number]
  | [action: 'down' | 'up']
  | [action: 'hold' | 'release', key: string];

/** Drives the browser's real mouse and keys. A place is in the pixels of the test's own frame. */
const pointer: BrowserCommand<Step[]> = async (context, ...steps) => {
  const { page } = context;
  const frame = await context.frame();
  const box = await (await frame.frameElement()).boundingBox();
  if (!box) throw new Error('The test frame is not displayed.');
  const scale = box.width / (await frame.evaluate(() => innerWidth));

  for (const step of steps) {
    if (step[0] === 'move') await page.mouse.move(box.x + step[1] * scale, box.y + step[2] * scale);
    else if (step[0] === 'wheel') await page.mouse.wheel(step[1], step[2]);
    else if (step[0] === 'hold') await page.keyboard.down(step[1]);
    else if (step[0] === 'release') await page.keyboard.up(step[1]);
    else await page.mouse[step[0]]();
  }
};

export const pointerCommands = { pointer };
