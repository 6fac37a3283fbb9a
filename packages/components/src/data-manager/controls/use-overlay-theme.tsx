import { type ReactElement, useCallback, useRef } from 'react';
import { adoptStyles } from '../../adopt-styles';
import { CONTROLS_CSS } from './styles';

const DARK_SYSTEM = '(prefers-color-scheme: dark)';
const THEME = [
  'color',
  'color-scheme',
  '--graticule-foreground',
  '--graticule-background',
  '--graticule-accent',
  '--graticule-error',
  '--graticule-font-family',
  '--graticule-font-size',
];

/** Copies the theme now, and again when an ancestor or the system switches it. Returns the way to stop. */
function followTheme(anchor: HTMLElement, overlay: HTMLElement): () => void {
  function copy(): void {
    const theme = getComputedStyle(anchor);
    for (const name of THEME) overlay.style.setProperty(name, theme.getPropertyValue(name));
  }
  copy();
  const observer = new MutationObserver(copy);
  for (let parent = anchor.parentElement; parent; parent = parent.parentElement)
    observer.observe(parent, { attributes: true });
  // jsdom has no media queries.
  const system = typeof matchMedia === 'function' ? matchMedia(DARK_SYSTEM) : undefined;
  system?.addEventListener('change', copy);
  return () => {
    observer.disconnect();
    system?.removeEventListener('change', copy);
  };
}

/**
 * An overlay lies at the end of the body, where it inherits nothing from what opened it. Render the
 * anchor before it and give it the ref, and it takes the theme that holds at the anchor.
 */
export function useOverlayTheme(): [ReactElement, (overlay: HTMLElement | null) => void] {
  const anchor = useRef<HTMLElement>(null);
  const stop = useRef<() => void>(undefined);
  const applyTheme = useCallback((overlay: HTMLElement | null) => {
    stop.current?.();
    if (!overlay) return;
    adoptStyles(overlay, CONTROLS_CSS);
    if (anchor.current) stop.current = followTheme(anchor.current, overlay);
  }, []);
  return [<span key="anchor" ref={anchor} hidden />, applyTheme];
}
