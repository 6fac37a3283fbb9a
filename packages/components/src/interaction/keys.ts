import type { Navigator } from './navigator';

const PAN_FRACTION = 0.1;
const ZOOM_FACTOR = 1.5;

function actionFor(key: string, navigator: Navigator): (() => void) | undefined {
  const { left, top, width, height } = navigator.frame;
  const centre = { x: left + width / 2, y: top + height / 2 };
  switch (key) {
    case 'ArrowLeft':
      return () => navigator.pan({ x: PAN_FRACTION * width });
    case 'ArrowRight':
      return () => navigator.pan({ x: -PAN_FRACTION * width });
    case 'ArrowUp':
      return () => navigator.pan({ y: PAN_FRACTION * height });
    case 'ArrowDown':
      return () => navigator.pan({ y: -PAN_FRACTION * height });
    case '+':
    case '=':
      return () => navigator.zoom(['x', 'y'], centre, 1 / ZOOM_FACTOR);
    case '-':
      return () => navigator.zoom(['x', 'y'], centre, ZOOM_FACTOR);
    case '0':
    case 'Home':
      return () => navigator.reset();
    default:
      return undefined;
  }
}

/** Arrows pan, + and − zoom, and 0 or Home resets. */
export function listenToKeys(root: HTMLElement, navigator: Navigator, signal: AbortSignal): void {
  function press(event: KeyboardEvent): void {
    if (event.target !== root || event.ctrlKey || event.metaKey || event.altKey) return;
    const action = actionFor(event.key, navigator);
    if (!action) return;
    event.preventDefault();
    action();
  }
  root.addEventListener('keydown', press, { signal });
}
