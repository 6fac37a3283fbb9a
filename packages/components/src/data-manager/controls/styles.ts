export const CONTROLS_CSS = `
:where(.graticule-ui) {
  color: var(--graticule-foreground, currentColor);
  font: var(--graticule-font-size, 13px) / 1.35 var(--graticule-font-family, system-ui, sans-serif);
  text-align: start;
  --graticule-ui-surface: var(--graticule-background, Canvas);
  --graticule-ui-accent: var(--graticule-accent, light-dark(#0b63b6, #7db9f5));
  --graticule-ui-error: var(--graticule-error, light-dark(#b3261e, #ffb4ab));
  --graticule-ui-warning: light-dark(#855400, #f2c064);
  --graticule-ui-muted: color-mix(in srgb, currentColor 68%, transparent);
  --graticule-ui-border: color-mix(in srgb, currentColor 28%, transparent);
  --graticule-ui-rule: color-mix(in srgb, currentColor 13%, transparent);
  --graticule-ui-hover: color-mix(in srgb, currentColor 7%, transparent);
  --graticule-ui-selected: color-mix(in srgb, var(--graticule-ui-accent) 15%, transparent);
  --graticule-ui-mono: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
}
:where(.graticule-ui, .graticule-ui *) { box-sizing: border-box; }
:where(.graticule-ui) :where([data-focus-visible], :focus-visible) {
  outline: 2px solid var(--graticule-ui-accent);
  outline-offset: -1px;
}
.graticule-stack { display: flex; flex-direction: column; gap: 10px; min-width: 0; }
.graticule-fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(130px, 100%), 1fr));
  gap: 10px;
  align-items: start;
}
.graticule-fields > .graticule-wide { grid-column: 1 / -1; }
.graticule-buttons { display: flex; flex-wrap: wrap; justify-content: flex-end; gap: 6px; }
.graticule-muted { color: var(--graticule-ui-muted); }
.graticule-hint { margin: 0; font-size: 0.92em; color: var(--graticule-ui-muted); }
.graticule-problem { margin: 0; color: var(--graticule-ui-error); overflow-wrap: anywhere; }
.graticule-icon {
  flex: none;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.4;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.graticule-button, .graticule-input {
  height: 28px;
  margin: 0;
  padding: 0 8px;
  border: 1px solid var(--graticule-ui-border);
  border-radius: 5px;
  font: inherit;
  color: inherit;
  background: transparent;
}
.graticule-button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 5px;
  padding: 0 10px;
  white-space: nowrap;
  cursor: pointer;
}
.graticule-button:is([data-hovered], [data-pressed]) { background: var(--graticule-ui-hover); }
.graticule-button[data-variant='quiet'] { min-width: 28px; padding: 0 5px; border-color: transparent; }
.graticule-button[data-variant='danger'] { color: var(--graticule-ui-error); border-color: currentColor; }
.graticule-button[data-variant='primary'] {
  border-color: transparent;
  font-weight: 600;
  color: light-dark(#fff, #0b1a29);
  background: var(--graticule-ui-accent);
}
.graticule-button[data-variant='primary'][data-hovered] { filter: brightness(1.1); }
.graticule-button[data-disabled], .graticule-field[data-disabled] { opacity: 0.45; cursor: default; }

.graticule-field { position: relative; display: flex; flex-direction: column; gap: 3px; min-width: 0; }
.graticule-label { font-size: 0.92em; font-weight: 500; color: var(--graticule-ui-muted); }
.graticule-input { width: 100%; min-width: 0; text-overflow: ellipsis; }
textarea.graticule-input { height: auto; padding: 5px 8px; resize: vertical; }
.graticule-input::placeholder, .graticule-input > [data-placeholder] {
  color: color-mix(in srgb, currentColor 58%, transparent);
}
.graticule-input[data-invalid] { border-color: var(--graticule-ui-error); }
button.graticule-input { display: flex; align-items: center; gap: 4px; padding-inline-end: 5px; text-align: start; }
button.graticule-input > span { flex: 1; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.graticule-combo { position: relative; display: flex; }
.graticule-combo > input:not(:last-child) { padding-inline-end: 26px; }
.graticule-combo > button { position: absolute; inset-inline-end: 0; }

.graticule-choices { display: flex; flex-wrap: wrap; gap: 0 14px; }
.graticule-check { position: relative; display: inline-flex; align-items: center; gap: 6px; min-height: 24px; outline: none; }
.graticule-check[data-disabled] { opacity: 0.45; }
.graticule-tick {
  display: grid;
  flex: none;
  place-content: center;
  width: 15px;
  height: 15px;
  border: 1px solid var(--graticule-ui-muted);
  border-radius: 3px;
}
.graticule-tick.graticule-round { border-radius: 50%; }
.graticule-check:is([data-selected], [data-indeterminate]) > .graticule-tick {
  border-color: var(--graticule-ui-accent);
  color: light-dark(#fff, #0b1a29);
  background: var(--graticule-ui-accent);
}
.graticule-check[data-selected] > .graticule-tick.graticule-round { border-width: 4px; background: none; }
.graticule-check[data-focus-visible] > .graticule-tick { outline: 2px solid var(--graticule-ui-accent); outline-offset: 1px; }

.graticule-popover, .graticule-dialog {
  border: 1px solid var(--graticule-ui-border);
  border-radius: 7px;
  background: linear-gradient(var(--graticule-ui-surface) 0 0), Canvas;
  box-shadow: 0 6px 24px light-dark(#0003, #000a);
  outline: none;
}
.graticule-popover { display: flex; flex-direction: column; min-width: clamp(170px, var(--trigger-width, 0px), 92vw); max-width: 92vw; }
.graticule-options { max-height: 420px; min-height: 0; padding: 4px; overflow: auto; overscroll-behavior: contain; outline: none; }
.graticule-options.graticule-long { min-width: 230px; max-height: 280px; }
.graticule-options > hr, .graticule-options > [role='separator'] { margin: 4px; border: 0; border-top: 1px solid var(--graticule-ui-rule); }
.graticule-option {
  display: flex;
  align-items: center;
  gap: 16px;
  height: 26px;
  padding: 0 8px;
  border-radius: 4px;
  white-space: nowrap;
  outline: none;
  cursor: default;
}
.graticule-option > * { overflow: hidden; text-overflow: ellipsis; }
.graticule-option > :first-child { flex: 1 0 auto; max-width: 100%; }
.graticule-option[data-selected] { font-weight: 600; }
.graticule-option[data-focused], .graticule-option[data-open] { background: var(--graticule-ui-selected); }
.graticule-option[data-disabled] { opacity: 0.45; }

.graticule-search-list { display: flex; flex-direction: column; gap: 4px; }
.graticule-search-list > .graticule-options { height: 360px; padding: 0; }
.graticule-search-list .graticule-option { align-items: baseline; gap: 10px; height: auto; padding: 4px 8px; white-space: normal; }
.graticule-search-list .graticule-option > :first-child { flex: 0 0 36%; }
.graticule-disclosure > summary { width: fit-content; padding: 4px 0; cursor: pointer; }
.graticule-disclosure[open] > summary { margin-bottom: 4px; }

.graticule-backdrop {
  position: fixed;
  inset: 0;
  z-index: 1000;
  display: flex;
  align-items: flex-start;
  justify-content: center;
  padding: min(9vh, 72px) 12px 16px;
  background: light-dark(#0004, #0008);
}
.graticule-dialog { display: flex; width: 460px; max-width: 100%; max-height: 100%; }
.graticule-dialog[data-size='large'] { width: 880px; }
.graticule-dialog > section { display: flex; flex: 1; flex-direction: column; min-width: 0; outline: none; }
.graticule-dialog-title { display: flex; align-items: center; gap: 8px; padding: 10px 10px 4px 16px; }
.graticule-dialog-title > h2 { flex: 1; margin: 0; font: inherit; font-size: 1.12em; font-weight: 600; overflow-wrap: anywhere; }
.graticule-dialog-body { min-height: 0; padding: 4px 16px 16px; overflow: auto; }
@media (forced-colors: active) {
  .graticule-option[data-focused] { outline: 1px solid; }
}`;
