import { adoptStyles } from '../../adopt-styles';

const STYLE_ID = 'react-aria-pressable-style';

/** Lets a tap through at once, with no wait for a second. */
const CSS = '@layer { [data-react-aria-pressable] { touch-action: pan-x pan-y pinch-zoom; } }';

/**
 * React Aria puts this rule in a `<style>`, which a strict Content-Security-Policy forbids, unless
 * an element has that one's id. It looks in an effect, and so after a ref's callback.
 */
export function adoptPressableStyle(element: HTMLElement): void {
  const { ownerDocument } = element;
  adoptStyles(ownerDocument.documentElement, CSS);
  if (ownerDocument.getElementById(STYLE_ID)) return;
  const marker = ownerDocument.createElement('template');
  marker.id = STYLE_ID;
  ownerDocument.head.append(marker);
}
