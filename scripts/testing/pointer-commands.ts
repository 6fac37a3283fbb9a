import type {} from '@vitest/browser-playwright';
import type { BrowserCommand } from 'vitest/node';

type Step =
  | [action: 'move' | 'wheel', x: number, y: number]
  | [action: 'down' | 'up', button?: 'left' | 'middle' | 'right']
  | [action: 'touchStart' | 'touchMove' | 'touchEnd', ...fingers: [x: number, y: number][]]
  | [action: 'hold' | 'release', key: string];

/** Drives the browser's real mouse, keys and touches. A place is in the pixels of the test's own frame. */
const pointer: BrowserCommand<Step[]> = async (context, ...steps) => {
  const { page } = context;
  const frame = await context.frame();
  const box = await (await frame.frameElement()).boundingBox();
  if (!box) throw new Error('The test frame is not displayed.');
  const scale = box.width / (await frame.evaluate(() => innerWidth));

  const inPage = (x: number, y: number): [number, number] => [box.x + x * scale, box.y + y * scale];
  const touches = await page.context().newCDPSession(page);

  for (const step of steps) {
    switch (step[0]) {
      case 'move':
        await page.mouse.move(...inPage(step[1], step[2]));
        break;
      case 'wheel':
        await page.mouse.wheel(step[1], step[2]);
        break;
      case 'hold':
      case 'release':
        await page.keyboard[step[0] === 'hold' ? 'down' : 'up'](step[1]);
        break;
      case 'down':
      case 'up':
        await page.mouse[step[0]]({ button: step[1] });
        break;
      default: {
        const [type, ...fingers] = step;
        const touchPoints = fingers.map((at) => inPage(...at)).map(([x, y], id) => ({ x, y, id }));
        await touches.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
    }
  }
  await touches.detach();
};

export const pointerCommands = { pointer };
