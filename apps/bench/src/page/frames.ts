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
export async function timeFrame(host: HTMLElement, action: () => unknown): Promise<number> {
  await new Promise((resolve) => realFrame(() => setTimeout(resolve, 10)));
  const start = performance.now();
  await action();
  runFrame();
  finishDrawing(host);
  return performance.now() - start;
}
