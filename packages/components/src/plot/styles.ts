import { DEFAULT_FONT_SIZE, DEFAULT_HEIGHT } from './layout/metrics';

export const PLOT_CSS = `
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
  touch-action: pan-y;
  cursor: crosshair;
  outline-offset: -2px;
  -webkit-user-select: none;
  user-select: none;
  --graticule-panel: color-mix(in srgb, var(--graticule-background, Canvas) 92%, transparent);
}
:where(.graticule-light, .graticule-dark) {
  color: var(--graticule-foreground, CanvasText);
  background: var(--graticule-background, Canvas);
}
.graticule-light { color-scheme: light; }
.graticule-dark { color-scheme: dark; }
.graticule-plot.graticule-pan { cursor: grab; }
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
  background: var(--graticule-panel);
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
.graticule-plot button {
  margin: 0;
  padding: 0;
  border: 0;
  border-radius: 4px;
  font: inherit;
  color: inherit;
  background: none;
  cursor: pointer;
}
.graticule-plot > .graticule-key:hover { background: color-mix(in srgb, currentColor 8%, transparent); }
.graticule-toolbar { display: flex; gap: 1px; border-radius: 5px; translate: -100%; pointer-events: none; }
.graticule-toolbar.graticule-left { translate: none; }
.graticule-toolbar > button {
  display: grid;
  place-items: center;
  min-width: 24px;
  height: 24px;
  font-size: 10px;
  white-space: nowrap;
  background: var(--graticule-panel);
  opacity: 0;
}
.graticule-toolbar > button > span { padding: 0 3px; }
.graticule-plot:is(:hover, :focus-within) > .graticule-toolbar > button,
.graticule-toolbar > .graticule-lasting { opacity: 1; pointer-events: auto; }
.graticule-toolbar > button:is(:hover, [aria-pressed='true']) {
  background: color-mix(in srgb, currentColor 16%, var(--graticule-panel));
}
.graticule-toolbar > button[aria-disabled='true'] > * { opacity: 0.35; }
.graticule-crosshair, .graticule-crosshair > * { position: absolute; pointer-events: none; }
.graticule-hair { background: color-mix(in srgb, currentColor 35%, transparent); }
.graticule-mark { width: 8px; height: 8px; margin: -6px; border: 2px solid; border-radius: 50%; box-sizing: content-box; }
.graticule-readout {
  padding: 3px 7px;
  border: 1px solid color-mix(in srgb, currentColor 25%, transparent);
  border-radius: 4px;
  overflow: hidden;
  font-size: 0.92em;
  font-variant-numeric: tabular-nums;
  line-height: 1.35;
  white-space: nowrap;
  background: var(--graticule-panel);
}
.graticule-spoken { width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
:where(.graticule-group) { display: grid; width: 100%; }
.graticule-selection {
  box-sizing: border-box;
  border: 1px solid;
  background: color-mix(in srgb, currentColor 10%, transparent);
  pointer-events: none;
}`;
