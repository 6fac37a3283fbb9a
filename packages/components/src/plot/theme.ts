import { DEFAULT_FONT_SIZE, DEFAULT_HEIGHT } from './metrics';

/** After Okabe and Ito's palette for colour-blind readers, as light and dark pairs. */
const SERIES: readonly (readonly [light: string, dark: string])[] = [
  ['#0072b2', '#56b4e9'],
  ['#d55e00', '#ff9248'],
  ['#009e73', '#2fd0a2'],
  ['#b8569a', '#e59bc9'],
  ['#c98a00', '#f0e442'],
  ['#3f9fd6', '#8f9bff'],
  ['#555555', '#c8c8c8'],
];

export function seriesColor(index: number): string {
  const turn = index % SERIES.length;
  const [light, dark] = SERIES[turn];
  return `var(--graticule-series-${turn + 1}, light-dark(${light}, ${dark}))`;
}

const CSS = `
:where(.graticule-plot) {
  position: relative;
  width: 100%;
  height: 100%;
  min-width: 0;
  overflow: hidden;
  contain: strict;
  contain-intrinsic-size: 240px ${DEFAULT_HEIGHT}px;
  color: var(--graticule-foreground, currentColor);
  background: var(--graticule-background, transparent);
  font: var(--graticule-font-size, ${DEFAULT_FONT_SIZE}px) var(--graticule-font-family, system-ui, sans-serif);
  direction: ltr;
  text-align: left;
  letter-spacing: normal;
  touch-action: pan-y pinch-zoom;
  cursor: crosshair;
  outline-offset: -2px;
  -webkit-user-select: none;
  user-select: none;
}
.graticule-plot > * { position: absolute; left: 0; top: 0; max-width: none; margin: 0; }
.graticule-plot > canvas, .graticule-plot > svg { pointer-events: none; }
.graticule-rule { color: var(--graticule-axis, color-mix(in srgb, currentColor 70%, transparent)); }
.graticule-grid { color: var(--graticule-grid, color-mix(in srgb, currentColor 11%, transparent)); }
.graticule-probes { visibility: hidden; }
.graticule-probes > * { position: absolute; transition: color 1ms step-start; }
.graticule-overlay {
  display: flex;
  flex-direction: column;
  align-items: flex-start;
  gap: 4px;
  box-sizing: border-box;
  padding: 9px;
  overflow: hidden;
  pointer-events: none;
}
.graticule-overlay > * {
  margin: 0;
  padding: 1px 6px;
  border-radius: 4px;
  font: inherit;
  color: inherit;
  background: color-mix(in srgb, var(--graticule-background, Canvas) 85%, transparent);
}
.graticule-overlay > .graticule-note { font-size: 0.85em; }
.graticule-overlay > .graticule-error {
  padding: 6px 10px;
  border: 1px solid;
  color: var(--graticule-error, light-dark(#b3261e, #ffb4ab));
  overflow-wrap: anywhere;
  pointer-events: auto;
  cursor: text;
  -webkit-user-select: text;
  user-select: text;
}
.graticule-overlay > :nth-child(1 of .graticule-note) { margin-top: auto; }
.graticule-overlay > button {
  position: absolute;
  top: 9px;
  right: 9px;
  padding: 3px 8px;
  border: 1px solid color-mix(in srgb, currentColor 40%, transparent);
  pointer-events: auto;
  cursor: pointer;
}
.graticule-selection {
  box-sizing: border-box;
  border: 1px solid;
  background: color-mix(in srgb, currentColor 10%, transparent);
  pointer-events: none;
}`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Adopted rather than put in a `<style>`, which a strict Content-Security-Policy forbids. */
export function adoptStyles(element: HTMLElement): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const { ownerDocument } = element;
  if (!('adoptedStyleSheets' in root) || !ownerDocument.defaultView) return;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheet = new ownerDocument.defaultView.CSSStyleSheet();
    sheet.replaceSync(CSS);
    sheets.set(ownerDocument, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
