export const FORMULA_CSS = `
.graticule-formula { display: flex; align-items: flex-start; gap: 4px; }
.graticule-formula-text { position: relative; flex: 1; min-width: 0; }
.graticule-formula-text > .graticule-input {
  height: auto;
  min-height: 28px;
  padding: 4px 8px;
  overflow: hidden;
  font-family: var(--graticule-ui-mono);
  line-height: 18px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.graticule-formula-text > div.graticule-input { border-color: transparent; color: transparent; }
.graticule-formula-text > textarea.graticule-input { position: absolute; inset: 0; height: 100%; resize: none; }
.graticule-formula-text mark {
  color: inherit;
  background: color-mix(in srgb, var(--graticule-ui-error) 16%, transparent);
  text-decoration: underline wavy var(--graticule-ui-error) 1px;
  text-decoration-skip-ink: none;
}
.graticule-terms .graticule-options { height: 170px; }
.graticule-terms .graticule-option-label { font-family: var(--graticule-ui-mono); }`;
