import { type ReactElement, useCallback, useRef } from 'react';
import { adoptStyles } from '../../adopt-styles';
import { CONTROLS_CSS } from './styles';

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

/**
 * An overlay lies at the end of the body, where it inherits nothing from what opened it. Render the
 * anchor before it and give it the ref, and it takes the theme that holds at the anchor.
 */
export function useOverlayTheme(): [ReactElement, (overlay: HTMLElement | null) => void] {
  const anchor = useRef<HTMLElement>(null);
  const applyTheme = useCallback((overlay: HTMLElement | null) => {
    if (!overlay) return;
    adoptStyles(overlay, CONTROLS_CSS);
    if (!anchor.current) return;
    const theme = getComputedStyle(anchor.current);
    for (const name of THEME) overlay.style.setProperty(name, theme.getPropertyValue(name));
  }, []);
  return [<span key="anchor" ref={anchor} hidden />, applyTheme];
}
