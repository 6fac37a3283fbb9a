export const WIZARD_CSS = `
.graticule-wizard[data-drop-target] { border-radius: 5px; outline: 2px solid var(--graticule-ui-accent); outline-offset: 3px; }
.graticule-wizard-drop {
  display: grid;
  justify-items: center;
  gap: 12px;
  padding: 36px 16px;
  border: 1px dashed var(--graticule-ui-border);
  border-radius: 7px;
  text-align: center;
}
.graticule-wizard-drop > p { margin: 0; }
.graticule-wizard-row { display: flex; align-items: flex-end; gap: 6px; margin: 0; }
.graticule-wizard-row > .graticule-field { flex: 1; }
.graticule-wizard-title { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.graticule-wizard-title > strong { margin-inline-end: 4px; overflow-wrap: anywhere; }
.graticule-wizard-title > :is(span, div) { flex: 1; }
.graticule-wizard-progress { display: flex; align-items: center; gap: 8px; white-space: nowrap; }
.graticule-wizard-progress > progress { flex: 1; min-width: 40px; accent-color: var(--graticule-ui-accent); }

.graticule-wizard-preview, .graticule-wizard-columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(330px, 100%), 1fr));
  gap: 10px 16px;
}
.graticule-wizard-preview { grid-auto-rows: 146px; }
.graticule-wizard-lines, .graticule-wizard-list, .graticule-wizard-warnings {
  margin: 0;
  overflow: auto;
  border: 1px solid var(--graticule-ui-border);
  border-radius: 5px;
}
.graticule-wizard-lines {
  padding: 4px 8px 4px 0;
  font: 0.92em / 1.45 var(--graticule-ui-mono);
  direction: ltr;
  white-space: pre;
  list-style: none;
  counter-reset: line;
}
.graticule-wizard-lines > li { margin: 0; }
.graticule-wizard-lines > li::before {
  counter-increment: line;
  content: counter(line);
  display: inline-block;
  width: 4ch;
  margin-right: 1.5ch;
  font-weight: 400;
  text-align: right;
  color: var(--graticule-ui-muted);
}
.graticule-wizard-lines > [data-role='heading'] { font-weight: 700; }
.graticule-wizard-lines > [data-role='skipped'] { font-style: italic; }
.graticule-wizard-warnings { max-height: 96px; padding: 4px 8px; list-style: none; overflow-wrap: anywhere; }

.graticule-wizard-section > button {
  display: flex;
  align-items: center;
  gap: 6px;
  width: 100%;
  min-height: 24px;
  padding: 0;
  border: 0;
  font: inherit;
  color: inherit;
  white-space: nowrap;
  background: none;
  cursor: pointer;
}
.graticule-wizard-section > button > span { overflow: hidden; text-overflow: ellipsis; }
.graticule-wizard-section > [data-warning] > strong { color: var(--graticule-ui-warning); }
.graticule-wizard-section .graticule-fields { grid-template-columns: repeat(auto-fill, minmax(122px, 1fr)); }

.graticule-wizard-fields { display: flex; flex-direction: column; gap: 6px; min-width: 0; }
.graticule-wizard-list { flex: 1 0 auto; height: 296px; }
.graticule-wizard-preview ~ form .graticule-wizard-list { height: 166px; }
.graticule-wizard-list .graticule-check { display: flex; height: 26px; padding: 0 6px; border-radius: 4px; white-space: nowrap; cursor: default; }
.graticule-wizard-list .graticule-check:is([data-hovered], [data-focus-visible]) { background: var(--graticule-ui-hover); }
.graticule-wizard-list :is(.graticule-option-label, .graticule-option-detail) { overflow: hidden; text-overflow: ellipsis; }
.graticule-wizard-list .graticule-option-detail { flex: 0 1000 auto; margin-inline-start: auto; }
.graticule-wizard-list p { padding: 8px; }
.graticule-wizard-choices { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 8px 10px; align-content: start; }
.graticule-wizard-choices:empty { display: none; }
.graticule-wizard-choices > .graticule-wide { grid-column: 1 / -1; }
.graticule-wizard-make { padding-top: 8px; border-top: 1px solid var(--graticule-ui-rule); }
.graticule-wizard-make > :last-child { margin-inline-start: auto; }`;
