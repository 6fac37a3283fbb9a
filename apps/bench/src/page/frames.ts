// Waiting for the screen's next frame would hide any time under 16 ms. So the page's frames are
// taken over, before any library can note the real functions, and run as soon as they are asked for.
const realFrame = requestAnimationFrame.bind(window);
const callbacks = new Map<number, FrameRequestCallback>();
let nextId = 1;

window.requestAnimationFrame = (callback) => {
  callbacks.set(nextId, callback);
  return nextId++;
};
window.cancelAnimationFrame = (id) => void callbacks.delete(id);

function runFrame(): void {
  const due = [...callbacks.values()];
  callbacks.clear();
  for (const callback of due) callback(performance.now());
}

/** Reading a pixel back makes the browser finish the drawing that it has only recorded. */
function finishDrawing(host: HTMLElement): void {
  host.getBoundingClientRect();
  for (const canvas of Array.from(host.querySelectorAll('canvas'))) {
    canvas.getContext('2d')?.getImageData(0, 0, 1, 1);
  }
}

/** The time of `action`, the frame that follows, the page's layout and the canvases' drawing. */
async function timeFrame(host: HTMLElement, action: () => unknown): Promise<number> {
  await new Promise((resolve) => realFrame(() => setTimeout(resolve, 10)));
  const start = performance.now();
  await action();
  runFrame();
  finishDrawing(host);
  return performance.now() - start;
}

function picture(host: HTMLElement): string {
  const canvases = Array.from(host.querySelectorAll('canvas'), (canvas) => canvas.toDataURL());
  return canvases.join() || host.innerHTML;
}

/** With `verifies`, the action must change the picture. Copying pictures disturbs the times. */
export async function timeChange(
  host: HTMLElement,
  action: () => unknown,
  verifies = false,
): Promise<number> {
  const before = verifies && picture(host);
  const ms = await timeFrame(host, action);
  if (verifies && picture(host) === before)
    throw new Error('Nothing new was drawn while it was timed.');
  return ms;
}
